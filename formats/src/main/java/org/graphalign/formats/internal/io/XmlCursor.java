package org.graphalign.formats.internal.io;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.MissingResourceException;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.graphalign.api.InputException;

/**
 * Walks through XML with the JDK's streaming parser, which is told to read no DTD and no entity.
 */
public final class XmlCursor {
  private static final int LONGEST_REASON = 200;

  /** Makes the exception for a fault in a line. */
  @FunctionalInterface
  public interface Faults {
    InputException at(long line, String message);
  }

  private final Faults faults;
  private final TokenLimit limit;
  private final XMLStreamReader xml;
  private boolean inRoot;
  private int depth;

  /** Opens the XML, and moves to its root element. */
  public XmlCursor(Reader text, Faults faults) throws IOException {
    this.faults = faults;
    limit = new TokenLimit(text);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // No entity can be declared, so these would only count each &amp; of a large file.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    // Java 24 and later have a limit of their own; ours gives the clearer message.
    factory.setProperty("jdk.xml.maxElementDepth", "0");
    try {
      xml = factory.createXMLStreamReader(new RootGuard());
    } catch (XMLStreamException e) {
      throw explain(e);
    }
    nextChild();
    inRoot = true;
  }

  /** Returns the encoding that an XML declaration at the start of this text names. */
  static Optional<Charset> declaredEncoding(String head) {
    if (!head.startsWith("<?xml") || !head.contains("?>")) {
      return Optional.empty();
    }
    try {
      // The declaration could be read as ASCII, so it is wrong if it says UTF-16.
      return Optional.ofNullable(
              XMLInputFactory.newDefaultFactory()
                  .createXMLStreamReader(new StringReader(head))
                  .getCharacterEncodingScheme())
          .map(name -> Charset.forName(name.replaceFirst("(?i)^utf.*", "UTF-8")));
    } catch (XMLStreamException | IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  /** Reports an early end itself, since JDK 17 prints one inside a DOCTYPE to standard error. */
  private final class RootGuard extends FilterReader {
    RootGuard() {
      super(limit);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      if (count < 0 && !inRoot) {
        throw new BadContentException(
            "the XML ends before its first element, so it is cut off. Export the file again.");
      }
      return count;
    }
  }

  private InputException explain(XMLStreamException fault) throws IOException {
    if (fault.getNestedException() instanceof IOException cause) {
      throw cause;
    }
    String reason =
        String.valueOf(fault.getMessage())
            .replaceFirst("(?s).*?Message: ", "")
            .replaceAll("\\p{Cc}|\\R", " ");
    return faults.at(
        fault.getLocation() == null ? 0 : fault.getLocation().getLineNumber(),
        "the XML is malformed or cut off: "
            + reason.substring(0, Math.min(reason.length(), LONGEST_REASON))
            + " Export the file again.");
  }

  /** Moves to the next event, or returns false at the end of the text. */
  private boolean advance() throws IOException {
    try {
      if (!xml.hasNext()) {
        return false;
      }
      xml.next();
    } catch (XMLStreamException e) {
      throw explain(e);
    } catch (MissingResourceException e) {
      // The JDK lacks the text of one of its messages about DTDs.
      throw faults.at(0, "the XML's DOCTYPE is malformed. Remove it.");
    }
    limit.nextToken();
    for (int at = 0; xml.isStartElement() && at < xml.getAttributeCount(); at++) {
      Limits.checked(xml.getAttributeValue(at));
    }
    depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
    Limits.requireNesting(depth);
    return true;
  }

  /** Moves to the next element inside the current one, or returns false at that one's end. */
  public boolean nextChild() throws IOException {
    while (advance()) {
      if (xml.isStartElement() || xml.isEndElement()) {
        return xml.isStartElement();
      }
    }
    return false;
  }

  /** Moves to the next element with this tag at any depth, or returns false at the end. */
  public boolean find(String tag) throws IOException {
    while (advance()) {
      if (xml.isStartElement() && tag().equals(tag)) {
        return true;
      }
    }
    return false;
  }

  /** Reads to the element's end, and returns its text, or nothing if it has elements inside. */
  public String text() throws IOException {
    return text("").plain().strip();
  }

  /**
   * What an element holds.
   *
   * @param plain its text, or nothing if it has elements inside
   * @param inner the first text directly inside an element with the tag that was asked for
   */
  public record Texts(String plain, String inner) {}

  /** Reads to the element's end, and looks out for an element with this tag inside it. */
  public Texts text(String innerTag) throws IOException {
    StringBuilder text = new StringBuilder();
    String inner = "";
    boolean plain = true;
    boolean wanted = false;
    for (int own = depth; depth >= own && advance(); ) {
      if (xml.isCharacters() && (plain || wanted)) {
        Limits.requireLength(text.append(xml.getText()).length());
      } else if (xml.isStartElement() || (xml.isEndElement() && !plain)) {
        inner = wanted && inner.isEmpty() ? text.toString().strip() : inner;
        wanted = xml.isStartElement() && tag().equals(innerTag);
        plain = false;
        text.setLength(0);
      }
    }
    return new Texts(text.toString(), inner);
  }

  /** Returns the element's name without its prefix. */
  public String tag() {
    return withoutPrefix(xml.getLocalName());
  }

  /** Returns the value of an attribute with any prefix, which is empty if there is none. */
  public String attribute(String name) {
    String value = xml.getAttributeValue(null, name);
    for (int at = 0; value == null && at < xml.getAttributeCount(); at++) {
      value =
          withoutPrefix(xml.getAttributeLocalName(at)).equals(name)
              ? xml.getAttributeValue(at)
              : null;
    }
    return value == null ? "" : value;
  }

  public String required(String name) {
    String value = attribute(name);
    if (value.isEmpty()) {
      throw faults.at(line(), "this <" + tag() + "> has no '" + name + "'. Add it.");
    }
    return value;
  }

  private static String withoutPrefix(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  public long line() {
    return xml.getLocation().getLineNumber();
  }
}
