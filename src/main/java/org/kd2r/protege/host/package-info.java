/** What the views need from Protégé: names, the selection, and news of edits. */
@NullMarked
package org.kd2r.protege.host;

import org.jspecify.annotations.NullMarked;
