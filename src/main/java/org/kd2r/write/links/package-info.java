/** Links as reports and as RDF. */
@NullMarked
package org.kd2r.write.links;

import org.jspecify.annotations.NullMarked;
