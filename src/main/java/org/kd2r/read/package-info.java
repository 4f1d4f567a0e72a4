/**
 * Turns files, ontologies and triple stores into facts. {@link org.kd2r.read.FactsReader} is the
 * way in.
 */
@NullMarked
package org.kd2r.read;

import org.jspecify.annotations.NullMarked;
