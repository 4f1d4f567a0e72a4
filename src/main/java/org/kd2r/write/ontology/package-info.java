/** Saves an ontology in the syntax that a file's extension names. */
@NullMarked
package org.kd2r.write.ontology;

import org.jspecify.annotations.NullMarked;
