/** Where the facts come from: the ontology, a reasoner, further files and triple stores. */
@NullMarked
package org.kd2r.protege.sources;

import org.jspecify.annotations.NullMarked;
