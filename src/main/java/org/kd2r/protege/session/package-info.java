/** The state of one view: its run, the engineer's decisions, and what has changed since. */
@NullMarked
package org.kd2r.protege.session;

import org.jspecify.annotations.NullMarked;
