/** Reports on single keys: the verdicts of a check, and the evidence of a test. */
@NullMarked
package org.kd2r.write.verdicts;

import org.jspecify.annotations.NullMarked;
