/** Proved links and non-links: L2R (Saïs, Pernelle and Rousset, AAAI 2007). */
@NullMarked
package org.kd2r.linking.proof;

import org.jspecify.annotations.NullMarked;
