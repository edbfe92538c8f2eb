package adopting.format.xcsp;

import adopting.format.text.Limit;
import adopting.format.text.Place;
import adopting.format.text.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads XML into elements with their lines. No DTD is read, and no entity is expanded. */
final class XmlTree {
  private static final int DECLARATION = 200;

  private final Text text;
  private final XMLStreamReader xml;
  private final int linesSkipped;
  private long variables;
  private long separators;

  private XmlTree(Text text, XMLStreamReader xml, int linesSkipped) {
    this.text = text;
    this.xml = xml;
    this.linesSkipped = linesSkipped;
  }

  static XmlElement read(Text text) throws IOException {
    BufferedReader in = new BufferedReader(text.open());
    int linesSkipped = skipDeclaration(in);
    try {
      return new XmlTree(text, parser(in), linesSkipped).document();
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      String message = String.valueOf(e.getMessage());
      String cause = message.substring(message.indexOf('\n') + 1).replaceFirst("^Message: ", "");
      throw text.at(line + linesSkipped).error("the XML is malformed or cut short: " + cause, e);
    }
  }

  /** The text is decoded already, and a blank line before the declaration should not be fatal. */
  private static int skipDeclaration(BufferedReader in) throws IOException {
    int lines = 0;
    in.mark(DECLARATION);
    for (int c = in.read(); Character.isWhitespace(c); c = in.read()) {
      lines += c == '\n' ? 1 : 0;
      in.mark(DECLARATION);
    }
    in.reset();
    StringBuilder head = new StringBuilder();
    for (int c = 0; c != '>' && c >= 0 && head.length() < DECLARATION - 1; ) {
      c = in.read();
      head.append((char) c);
    }
    String tag = head.toString().toLowerCase(Locale.ROOT);
    if (tag.startsWith("<?xml") && tag.endsWith("?>")) {
      return lines + (int) tag.lines().count() - 1;
    }
    in.reset();
    return lines;
  }

  private static XMLStreamReader parser(Reader in) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    return factory.createXMLStreamReader(in);
  }

  private XmlElement document() throws XMLStreamException {
    while (next() != XMLStreamConstants.START_ELEMENT) {
      if (xml.getEventType() == XMLStreamConstants.DTD && xml.getText().contains("<!ENTITY")) {
        throw place()
            .error("entity declarations (`<!ENTITY`) are not supported; write the text out");
      }
    }
    XmlElement root = element(1);
    while (xml.hasNext()) {
      next();
    }
    return root;
  }

  private int next() throws XMLStreamException {
    try {
      return xml.next();
    } catch (MissingResourceException e) {
      // The JDK lacks the wording of some errors in a DOCTYPE.
      throw place().error("the XML is malformed: " + e.getKey(), e);
    }
  }

  private XmlElement element(int depth) throws XMLStreamException {
    Place place = place();
    String name = xml.getLocalName().toLowerCase(Locale.ROOT);
    Limit.NESTING.check(depth, place);
    Limit.VARIABLES.check(name.equals("variable") ? ++variables : 0, place);
    String[] attributes = new String[2 * xml.getAttributeCount()];
    for (int i = 0; i < attributes.length; i += 2) {
      attributes[i] = xml.getAttributeLocalName(i / 2);
      attributes[i + 1] = xml.getAttributeValue(i / 2);
    }
    List<String> pieces = new ArrayList<>();
    List<XmlElement> children = new ArrayList<>();
    for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        XmlElement child = element(depth + 1);
        children.add(child);
        if (name.equals("parameters")) {
          pieces.add(" <" + child.name() + "/> ");
        }
      } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
        throw place().error("the entity " + Place.quote(xml.getLocalName()) + " is not supported");
      } else if (event == XMLStreamConstants.COMMENT) {
        pieces.add("\n".repeat(count(xml.getText(), '\n')));
      } else if (xml.hasText() && (depth > 2 || !xml.isWhiteSpace())) {
        pieces.add(characters(name));
      }
    }
    String content = pieces.isEmpty() ? "" : String.join("", pieces);
    return new XmlElement(name, List.of(attributes), content, List.copyOf(children), place);
  }

  private String characters(String element) {
    String piece = xml.getText();
    if (element.equals("relation")) {
      separators += count(piece, '|');
      Limit.TUPLES.check(separators, place());
    }
    return piece;
  }

  private static int count(String piece, char wanted) {
    int count = 0;
    for (int at = piece.indexOf(wanted); at >= 0; at = piece.indexOf(wanted, at + 1)) {
      count++;
    }
    return count;
  }

  private Place place() {
    return text.at(xml.getLocation().getLineNumber() + linesSkipped);
  }
}
