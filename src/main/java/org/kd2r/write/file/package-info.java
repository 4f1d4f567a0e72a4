/** Writes a file whole or not at all. */
@NullMarked
package org.kd2r.write.file;

import org.jspecify.annotations.NullMarked;
