/** Puts discovered keys in order, best first. */
@NullMarked
package org.kd2r.review.ranking;

import org.jspecify.annotations.NullMarked;
