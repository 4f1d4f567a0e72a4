/** One or two sources as a single graph in one vocabulary, indexed both ways. */
@NullMarked
package org.kd2r.linking.graph;

import org.jspecify.annotations.NullMarked;
