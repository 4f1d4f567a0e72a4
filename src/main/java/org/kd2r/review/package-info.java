/**
 * What an engineer needs to judge discovered keys: their rank, their evidence, and what was decided
 * about them.
 */
@NullMarked
package org.kd2r.review;

import org.jspecify.annotations.NullMarked;
