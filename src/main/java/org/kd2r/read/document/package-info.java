/** Opens a file as text: compression, encoding, syntax and limits, whichever parser follows. */
@NullMarked
package org.kd2r.read.document;

import org.jspecify.annotations.NullMarked;
