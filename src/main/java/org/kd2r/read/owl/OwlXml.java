package org.kd2r.read.owl;

import java.io.IOException;
import java.io.StringReader;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.kd2r.facts.Property;
import org.kd2r.read.document.Document;
import org.kd2r.read.document.Xml;
import org.semanticweb.owlapi.vocab.OWLXMLVocabulary;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/**
 * Guards against what the OWL API misreads in OWL/XML, such as unknown elements, which it skips.
 */
final class OwlXml extends DefaultHandler {
  /** The names that the OWL API also knows, most of them from the 2008 draft. */
  private static final Set<String> OLDER =
      Set.of(
          "Constant",
          "Imports",
          "OWLClass",
          "Individual",
          "ObjectExistsSelf",
          "SubObjectPropertyChain",
          "SameIndividuals",
          "EntityAnnotation");

  private static final Pattern DRAFT_DATATYPE = Pattern.compile("(<Constant\\s+)datatypeURI");

  private final Document document;
  private final Set<String> known = new HashSet<>(OLDER);
  private Locator locator = new LocatorImpl();

  private OwlXml(Document document) {
    this.document = document;
    for (OWLXMLVocabulary element : OWLXMLVocabulary.values()) {
      known.add(element.getShortForm());
    }
  }

  /** The document's text, with what the OWL API should know by another name renamed. */
  static String checked(Document document) {
    String text = document.wholeText();
    try {
      XMLReader reader = Xml.reader(document.name());
      reader.setContentHandler(new OwlXml(document));
      reader.parse(new InputSource(new StringReader(text)));
    } catch (IOException | SAXException fault) {
      throw document.syntaxError(0, fault.getMessage());
    }
    return DRAFT_DATATYPE
        .matcher(text)
        .replaceAll("$1datatypeIRI")
        .replace("IRI=\"" + Property.LOST_INVERSE, "IRI=\"urn:" + Property.LOST_INVERSE);
  }

  @Override
  public void setDocumentLocator(Locator position) {
    locator = position;
  }

  @Override
  public void startElement(String uri, String local, String qualified, Attributes attributes) {
    if (!known.contains(local)) {
      throw document.syntaxError(locator.getLineNumber(), "there is no element <" + local + ">");
    }
  }
}
