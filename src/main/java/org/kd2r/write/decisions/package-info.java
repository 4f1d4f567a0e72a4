/** Keeps decisions in a file beside the ontology. */
@NullMarked
package org.kd2r.write.decisions;

import org.jspecify.annotations.NullMarked;
