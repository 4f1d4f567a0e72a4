/** Tables and JSON as text, for every report. */
@NullMarked
package org.kd2r.write.text;

import org.jspecify.annotations.NullMarked;
