/** The plugin's entry points, which plugin.xml names: the Keys view and the menu action. */
@NullMarked
package org.kd2r.protege;

import org.jspecify.annotations.NullMarked;
