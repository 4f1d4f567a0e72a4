package org.kd2r.read.rdf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Consumer;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.Quad;
import org.kd2r.read.document.Document;
import org.kd2r.read.document.ParserThread;

/** Hands a parser's quads over in batches, so that parsing and encoding each have a core. */
final class QuadStream extends StreamRDFBase {
  private static final int BATCH = 2048;

  /** An empty batch ends the stream. */
  private final BlockingQueue<List<Quad>> batches = new ArrayBlockingQueue<>(8);

  private final Map<String, String> prefixes = new LinkedHashMap<>();
  private List<Quad> batch = new ArrayList<>(BATCH);

  private QuadStream() {}

  /** Gives each quad to the consumer on the calling thread, and returns the prefixes. */
  static Map<String, String> parse(Document document, Consumer<Quad> consumer) {
    QuadStream stream = new QuadStream();
    try (ParserThread<Map<String, String>> parser =
        new ParserThread<>(document, () -> stream.produce(document))) {
      for (List<Quad> next = stream.batches.take(); !next.isEmpty(); next = stream.batches.take()) {
        next.forEach(consumer);
      }
      return parser.result();
    } catch (InterruptedException cancelled) {
      throw ParserThread.cancelled();
    }
  }

  private Map<String, String> produce(Document document) {
    try {
      JenaParser.parse(document, this);
      flush();
      return prefixes;
    } finally {
      put(List.of());
    }
  }

  @Override
  public void triple(Triple triple) {
    quad(new Quad(Quad.defaultGraphNodeGenerated, triple));
  }

  @Override
  public void quad(Quad quad) {
    batch.add(quad);
    if (batch.size() == BATCH) {
      flush();
    }
  }

  @Override
  public void prefix(String prefix, String namespace) {
    prefixes.putIfAbsent(prefix, namespace);
  }

  private void flush() {
    if (!batch.isEmpty()) {
      put(batch);
      batch = new ArrayList<>(BATCH);
    }
  }

  private void put(List<Quad> quads) {
    try {
      batches.put(quads);
    } catch (InterruptedException cancelled) {
      throw ParserThread.cancelled();
    }
  }
}
