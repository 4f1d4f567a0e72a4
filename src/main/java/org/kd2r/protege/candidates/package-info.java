/** The lists that a run gives: candidate keys, non keys, and the details of each class. */
@NullMarked
package org.kd2r.protege.candidates;

import org.jspecify.annotations.NullMarked;
