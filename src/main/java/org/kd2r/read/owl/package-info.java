/** Reads OWL API ontologies, with or without a reasoner's inferences. */
@NullMarked
package org.kd2r.read.owl;

import org.jspecify.annotations.NullMarked;
