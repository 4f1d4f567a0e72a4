/**
 * An immutable, dictionary-encoded snapshot of individuals and their schema. Every reader feeds one
 * {@link org.kd2r.facts.FactsBuilder}, so all of them give the same answer.
 */
@NullMarked
package org.kd2r.facts;

import org.jspecify.annotations.NullMarked;
