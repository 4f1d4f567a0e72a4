/** Reports and exports of discovered keys. */
@NullMarked
package org.kd2r.write.report;

import org.jspecify.annotations.NullMarked;
