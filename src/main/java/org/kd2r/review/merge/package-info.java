/** What a reasoner will conclude once a key is asserted. */
@NullMarked
package org.kd2r.review.merge;

import org.jspecify.annotations.NullMarked;
