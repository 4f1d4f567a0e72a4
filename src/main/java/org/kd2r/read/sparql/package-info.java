/** Reads a SPARQL endpoint as a source, or judges keys inside it. */
@NullMarked
package org.kd2r.read.sparql;

import org.jspecify.annotations.NullMarked;
