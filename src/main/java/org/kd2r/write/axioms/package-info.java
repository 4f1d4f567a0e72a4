/** Turns keys into OWL axioms that survive saving and loading. */
@NullMarked
package org.kd2r.write.axioms;

import org.jspecify.annotations.NullMarked;
