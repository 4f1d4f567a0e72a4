/** Proposes which classes and properties of two sources correspond. */
@NullMarked
package org.kd2r.linking.vocabulary;

import org.jspecify.annotations.NullMarked;
