/** Swing pieces that the views share. They show users' text as text, never as HTML. */
@NullMarked
package org.kd2r.protege.ui;

import org.jspecify.annotations.NullMarked;
