package org.kd2r.read.rdf;

import com.apicatalog.jsonld.JsonLdOptions;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.lang.LangJSONLD11;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.StreamRDF;
import org.kd2r.facts.InputException;
import org.kd2r.read.document.Document;
import org.kd2r.read.document.Syntax;

/** Runs Jena's parser for a document's syntax. */
final class JenaParser implements ErrorHandler {
  private final Document document;

  private JenaParser(Document document) {
    this.document = document;
  }

  @SuppressWarnings("deprecation") // Jena would rather decode the bytes itself, but leniently.
  static void parse(Document document, StreamRDF output) {
    var parser =
        RDFParser.create()
            .source(document.text())
            .base(document.location().toString())
            .forceLang(language(document.syntax()))
            .checking(false)
            .errorHandler(new JenaParser(document));
    if (document.syntax() == Syntax.JSON_LD) {
      parser.set(
          LangJSONLD11.JSONLD_OPTIONS,
          new JsonLdOptions(
              (url, options) -> {
                throw new InputException(document.name() + ": remote context " + url);
              }));
    }
    parser.parse(output);
  }

  private static Lang language(Syntax syntax) {
    switch (syntax) {
      case RDF_XML:
        return Lang.RDFXML;
      case N_TRIPLES:
        return Lang.NQUADS;
      case JSON_LD:
        return Lang.JSONLD11;
      default:
        return Lang.TRIG;
    }
  }

  @Override
  public void warning(String message, long line, long column) {
    // Odd IRIs and literals are read as they are written.
  }

  @Override
  public void error(String message, long line, long column) {
    throw document.syntaxError(line, message);
  }

  @Override
  public void fatal(String message, long line, long column) {
    error(message, line, column);
  }
}
