/** Finds the individuals that are the same. Start at {@link org.kd2r.linking.Linker}. */
@NullMarked
package org.kd2r.linking;

import org.jspecify.annotations.NullMarked;
