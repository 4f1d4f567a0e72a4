/** The declared keys with their verdicts and repairs. */
@NullMarked
package org.kd2r.protege.experts;

import org.jspecify.annotations.NullMarked;
