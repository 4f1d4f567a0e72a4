/** Adds and removes keys, after a preview wherever one is needed. */
@NullMarked
package org.kd2r.protege.assertion;

import org.jspecify.annotations.NullMarked;
