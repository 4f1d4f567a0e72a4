/** Scores links against a reference alignment. */
@NullMarked
package org.kd2r.linking.evaluation;

import org.jspecify.annotations.NullMarked;
