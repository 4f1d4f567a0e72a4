package org.kd2r.read;

/** What becomes of the named graphs in N-Quads, TriG and JSON-LD. */
public enum NamedGraphs {
  /** All graphs of a source's files are that one source. */
  MERGE,
  /** Each graph that has assertions is a source, the default graph too. */
  SOURCES
}
