/** The commands that KD2R adds to ROBOT. */
@NullMarked
package org.kd2r.robot;

import org.jspecify.annotations.NullMarked;
