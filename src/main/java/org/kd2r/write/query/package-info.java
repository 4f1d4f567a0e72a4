/** The SPARQL that finds the individuals which collide on a key. */
@NullMarked
package org.kd2r.write.query;

import org.jspecify.annotations.NullMarked;
