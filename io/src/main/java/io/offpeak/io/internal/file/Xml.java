package io.offpeak.io.internal.file;

import com.fasterxml.aalto.UncheckedStreamException;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Words;
import java.io.Reader;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams XML within the limits. It reads no DTD, and so nothing outside the text itself. */
public final class Xml {
  private Xml() {}

  /** Hears the elements. Names come without their namespaces. */
  public interface Handler {
    void start(String name, Map<String, String> attributes, int line);

    /** Takes the text since the last tag, which is all of it for an element without children. */
    void end(String name, String text);
  }

  /**
   * Walks through a document.
   *
   * @throws XMLStreamException if it is not well-formed
   */
  public static void walk(String file, Reader source, Handler handler) throws XMLStreamException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    ShortLines limited =
        new ShortLines(
            file, source, "characters between two tags", "check that it is the right file");
    XMLStreamReader in = factory.createXMLStreamReader(limited);
    Set<String> names = new HashSet<>();
    StringBuilder text = new StringBuilder();
    try {
      for (int depth = 0; in.hasNext(); ) {
        switch (in.next()) {
          case XMLStreamConstants.START_ELEMENT -> {
            Map<String, String> attributes = new LinkedHashMap<>();
            for (int i = 0; i < in.getAttributeCount(); i++) {
              attributes.put(in.getAttributeLocalName(i), in.getAttributeValue(i));
            }
            names.add(in.getLocalName());
            names.addAll(attributes.keySet());
            Limits.require(
                file,
                names.size(),
                Limits.MAX_COLUMNS,
                "different XML names",
                "export fewer fields");
            Limits.require(
                file,
                ++depth,
                Limits.MAX_NESTING,
                "levels of XML",
                "check that it is the right file");
            handler.start(in.getLocalName(), attributes, in.getLocation().getLineNumber());
          }
          case XMLStreamConstants.END_ELEMENT -> {
            depth--;
            handler.end(in.getLocalName(), text.toString());
          }
          case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(in.getText());
          case XMLStreamConstants.DTD ->
              throw Words.error(
                  "%s: the XML declares a document type, which is not read; remove its <!DOCTYPE>",
                  file);
          default -> {}
        }
        if (in.isStartElement() || in.isEndElement()) {
          limited.startRow();
          text.setLength(0);
        }
      }
    } catch (UncheckedStreamException e) {
      throw new XMLStreamException(e.getMessage(), in.getLocation(), e);
    }
  }
}
