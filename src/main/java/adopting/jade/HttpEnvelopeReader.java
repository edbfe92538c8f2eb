package adopting.jade;

import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * The XML reader that JADE 4.3 needs to receive over its HTTP transport on Java 17 and later, where
 * the one that it looks for is out of reach. Start the platform with {@code -jade_mtp_http_parser
 * adopting.jade.HttpEnvelopeReader}. It refuses a DTD, so an envelope cannot make it read a file.
 */
public final class HttpEnvelopeReader extends XMLFilterImpl {
  /**
   * Called by JADE.
   *
   * @throws ParserConfigurationException if the JDK has no XML parser
   * @throws SAXException if that parser cannot refuse a DTD
   */
  public HttpEnvelopeReader() throws ParserConfigurationException, SAXException {
    super(jdkReader());
  }

  private static XMLReader jdkReader() throws ParserConfigurationException, SAXException {
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    factory.setNamespaceAware(true);
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    return factory.newSAXParser().getXMLReader();
  }
}
