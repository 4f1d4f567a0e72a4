/** Streams RDF with Jena, and reads the OWL axioms in its triples. */
@NullMarked
package org.kd2r.read.rdf;

import org.jspecify.annotations.NullMarked;
