/** Why a set of properties is a key, or is not. */
@NullMarked
package org.kd2r.review.evidence;

import org.jspecify.annotations.NullMarked;
