/** Why properties are a key or not, for a selected row or for any that the engineer picks. */
@NullMarked
package org.kd2r.protege.evidence;

import org.jspecify.annotations.NullMarked;
