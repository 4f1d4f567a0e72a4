/** The Links view: finds, explains, accepts and rejects links. */
@NullMarked
package org.kd2r.protege.links;

import org.jspecify.annotations.NullMarked;
