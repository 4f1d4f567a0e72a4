/** Reads alignments and reference links. */
@NullMarked
package org.kd2r.read.links;

import org.jspecify.annotations.NullMarked;
