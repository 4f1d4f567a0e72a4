/** The pieces of SPARQL that exported queries and the queries sent to a store share. */
@NullMarked
package org.kd2r.sparql;

import org.jspecify.annotations.NullMarked;
