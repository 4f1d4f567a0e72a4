package org.kd2r.benchmark;

import java.nio.file.Path;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.StreamRDFLib;

/** The floor for every figure: Jena parses a file and drops each triple. */
public final class ParseOnly {
  private ParseOnly() {}

  public static void main(String[] args) {
    parse(Path.of(args[0]));
  }

  public static void parse(Path file) {
    // Given a name and not a path, Jena also gunzips.
    RDFParser.source(file.toString()).parse(StreamRDFLib.sinkNull());
  }
}
