package org.titledex.harvest.oai;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.titledex.input.parsing.UnreadableException;
import org.titledex.input.xml.SafeXml;

/** What the envelope of a reply says. The records inside are left to the input package. */
public final class OaiReply {
  /** One of the formats that a repository offers. */
  public record OfferedFormat(String prefix, String namespace) {}

  /** The depth of a header's parts: OAI-PMH, ListRecords, record, header, identifier. */
  private static final int DEEPEST = 5;

  private final Map<String, String> texts = new HashMap<>();
  private final List<OfferedFormat> formats = new ArrayList<>();
  private final MessageDigest headers = DigestUtils.getSha256Digest();
  private String verb = "";
  private String error = "";
  private String digest = "";
  private long listSize = -1;
  private long records;
  private long deleted;

  private OaiReply() {}

  /**
   * Reads a gzipped reply to its end.
   *
   * @return null if it is something else than OAI-PMH
   * @throws UnreadableException if it starts as OAI-PMH, but is cut or ill-formed
   */
  public static @Nullable OaiReply read(Path file) throws IOException {
    try (InputStream packed = Files.newInputStream(file);
        InputStream in = new GZIPInputStream(packed, 1 << 16)) {
      SafeXml xml = atRoot(in);
      if (xml == null) {
        return null;
      }
      OaiReply reply = new OaiReply();
      reply.readEnvelope(xml);
      return reply;
    }
  }

  private static @Nullable SafeXml atRoot(InputStream in) throws IOException {
    try {
      SafeXml xml = SafeXml.of(in);
      int event = xml.next();
      while (event != XMLStreamReader.START_ELEMENT && event != XMLStreamReader.END_DOCUMENT) {
        event = xml.next();
      }
      return xml.reader().isStartElement() && xml.reader().getLocalName().equals("OAI-PMH")
          ? xml
          : null;
    } catch (UnreadableException e) {
      return null;
    }
  }

  private void readEnvelope(SafeXml xml) {
    XMLStreamReader reader = xml.reader();
    String[] open = new String[DEEPEST + 1];
    StringBuilder text = new StringBuilder();
    for (int event = xml.next(); event != XMLStreamReader.END_DOCUMENT; event = xml.next()) {
      int depth = xml.depth();
      if (event == XMLStreamReader.START_ELEMENT && depth <= DEEPEST) {
        open[depth] = reader.getLocalName();
        text.setLength(0);
        start(reader, depth);
      } else if (event == XMLStreamReader.CHARACTERS && depth <= DEEPEST) {
        text.append(reader.getText());
      } else if (event == XMLStreamReader.END_ELEMENT && depth > 0 && depth < DEEPEST) {
        end(open[depth], reader.getLocalName(), depth + 1, text.toString().strip());
        text.setLength(0);
      }
    }
    digest = HexFormat.of().formatHex(headers.digest());
  }

  private void start(XMLStreamReader element, int depth) {
    String name = element.getLocalName();
    if (depth == 2 && name.equals("error") && error.isEmpty()) {
      error = Objects.toString(element.getAttributeValue(null, "code"), "an error");
    } else if (depth == 2 && Character.isUpperCase(name.charAt(0))) {
      verb = name;
    } else if (depth <= 3 && name.equals("resumptionToken")) {
      String size = String.valueOf(element.getAttributeValue(null, "completeListSize")).strip();
      listSize = size.matches("\\d{1,18}") ? Long.parseLong(size) : -1;
    } else if (depth == 4 && name.equals("header")) {
      records++;
      deleted += "deleted".equals(element.getAttributeValue(null, "status")) ? 1 : 0;
    }
  }

  private void end(@Nullable String parent, String name, int depth, String text) {
    if ("header".equals(parent)) {
      headers.update((text + "\n").getBytes(UTF_8));
    } else if (depth == 3 && name.equals("metadataFormat")) {
      formats.add(new OfferedFormat(text("metadataPrefix"), text("metadataNamespace")));
      texts.remove("metadataNamespace");
    } else if (depth <= 3 || "metadataFormat".equals(parent)) {
      texts.put(name, text);
    }
  }

  /** The text of an element near the top, such as {@code granularity}; empty if there is none. */
  public String text(String element) {
    return texts.getOrDefault(element, "");
  }

  /** Whether it holds either the answer to a verb or an error. */
  boolean answers(String asked) {
    return verb.equals(asked) || !error.isEmpty();
  }

  /** The code of its error; empty if there is none. */
  public String error() {
    return error;
  }

  /** The error with the repository's own words, on one short line. */
  public String complaint() {
    String words = text("error").replaceAll("[\\s\\p{Cc}]+", " ");
    return words.isEmpty()
        ? error
        : error + " (" + words.substring(0, Math.min(200, words.length())) + ")";
  }

  /** Empty at the end of a list. */
  public String token() {
    return text("resumptionToken");
  }

  /** How long the repository says that the whole list is, or -1. */
  public long listSize() {
    return listSize;
  }

  /** How many headers it has, those of deleted records included. */
  public long records() {
    return records;
  }

  public long deleted() {
    return deleted;
  }

  /** The same for two replies that have the same headers. */
  public String digest() {
    return digest;
  }

  public List<OfferedFormat> formats() {
    return formats;
  }

  /** The repository's time, or null if it gives none that can be read. */
  public @Nullable Instant responseDate() {
    String date = text("responseDate").replace(' ', 'T');
    try {
      return date.matches(".*T[\\d:.]+")
          // With no zone, take the earliest moment that it can mean.
          ? LocalDateTime.parse(date).toInstant(ZoneOffset.ofHours(14))
          : OffsetDateTime.parse(date.replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2")).toInstant();
    } catch (DateTimeException e) {
      return null;
    }
  }
}
