/** The options of discovery: their dialog, and their place in Protégé's preferences. */
@NullMarked
package org.kd2r.protege.options;

import org.jspecify.annotations.NullMarked;
