/** Suggested links, from what discriminates in the data. */
@NullMarked
package org.kd2r.linking.suggest;

import org.jspecify.annotations.NullMarked;
