package org.kd2r.read.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.kd2r.facts.Vocabulary.RDF;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Set;
import java.util.regex.Pattern;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Smuggles absolute IRIs with spaces and the like past Jena's RDF/XML parser. It would refuse them,
 * though Protégé reads them as they are written.
 */
final class OddIris extends XMLFilterImpl {
  private static final String DISGUISE = "odd:";
  private static final Set<String> IRI_ATTRIBUTES = Set.of("about", "resource", "datatype");
  private static final Pattern PLAIN =
      Pattern.compile("https?://[a-z0-9.-]++/[\\w./-]*+(?:#[\\w./-]*+)?");

  OddIris(XMLReader parent) {
    super(parent);
  }

  static String restore(String iri) {
    return iri.startsWith(DISGUISE)
        ? URLDecoder.decode(iri.substring(DISGUISE.length()), UTF_8)
        : iri;
  }

  @Override
  public void startElement(String uri, String local, String qualified, Attributes attributes)
      throws SAXException {
    AttributesImpl disguised = new AttributesImpl(attributes);
    for (int i = 0; i < attributes.getLength(); i++) {
      String value = attributes.getValue(i);
      if (attributes.getURI(i).equals(RDF)
          && IRI_ATTRIBUTES.contains(attributes.getLocalName(i))
          && PlainNodes.needsNoBase(value)
          && !PLAIN.matcher(value).matches()) {
        disguised.setValue(i, DISGUISE + URLEncoder.encode(value, UTF_8));
      }
    }
    super.startElement(uri, local, qualified, disguised);
  }
}
