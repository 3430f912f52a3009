package org.titledex.input.parsing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.input.packing.Packing;

/** What a document is, told from its first bytes alone. */
public enum DocumentFormat {
  /** RDF/XML, MARCXML or anything else. */
  XML,
  /** Turtle or TriG. */
  TURTLE,
  /** N-Triples or N-Quads. */
  N_TRIPLES,
  JSON,
  JSON_LINES,
  /** Binary MARC. */
  ISO_2709,
  /** MARC as MarcEdit writes it. */
  MARC_TEXT,
  ALEPH,
  MARC_JSON,
  MARC_JSON_LINES,
  HTML,
  /** Nothing but white space and comments. */
  EMPTY,
  UNKNOWN;

  /** How many bytes are looked at. */
  public static final int HEAD = 1 << 16;

  private static final int LINES_SAMPLED = 50;
  private static final Pattern MARC_DIRECTORY_END = Pattern.compile("\\d{9}\\x1E");
  private static final Pattern MARC_TEXT_START = Pattern.compile("=(LDR|\\d{3})\\h");
  private static final Pattern ALEPH_START = Pattern.compile("\\d{9}\\h\\w{3}..\\h\\w(\\h|$)");
  private static final Pattern MARC_JSON_KEYS =
      Pattern.compile(
          "\"leader\"\\s*+:\\s*+\"[\\d ]{5}[a-zA-Z ]|\"(subfields|subfield)\"\\s*+:\\s*+\\[\\s*+\\{\\s*+\"(\\w|code)\""
              + "|\"fields\"\\s*+:\\s*+\\[\\s*+\\{\\s*+\"\\d{3}\"");
  private static final Pattern FIRST_ELEMENT =
      Pattern.compile("<!--(?s:.*?)(?:-->|$)|<(?:(?i:!doctype)\\s++)?([A-Za-z_][\\w:.-]*+)");
  private static final Pattern XML_START =
      Pattern.compile(
          "<[?!]|<[\\w:.-]++\\s++[\\w:.-]++\\s*+="
              + "|<[\\w.-]++>(\\s*+(<[\\w:.-]++\\s|$)|(?s:.*?)</[\\w:.-]++>\\s*+(<|$))");
  private static final Pattern HTML_START = Pattern.compile("(?i)<(!doctype )?html[\\s>]");
  private static final Pattern JSON_START =
      Pattern.compile("\\{\\s*+([\"}]|$)|\\[\\s*+([{\\[\"\\d]|]?\\s*+$)");
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "@(prefix|base|version)\\b|(?i:prefix\\s++[^\\s:]*+:\\s*+<|base\\s*+<|version\\s++[\"']1\\.)");
  private static final Pattern QUERY =
      Pattern.compile("(?i)(select|construct|ask|describe|insert|delete)[\\s{]");
  private static final Pattern TURTLE_START =
      Pattern.compile(
          "<[^\\s>]*+>\\s*+([<{]|a\\s|$)|<<|_:|[\\[{]\\s*+(]\\s*+)?(<|_:|a\\s++<)|(?i:graph)\\s++<");
  private static final Pattern TRIPLE_START =
      Pattern.compile("(<[^>]*+>|_:[^\\s<]++)\\s*+<[^>]*+>\\s*+[^\\s.;,]");

  /** A pure function of at most {@link #HEAD} bytes, which never throws. */
  public static DocumentFormat of(byte[] head) {
    String text = text(head).stripLeading();
    if (text.indexOf('\u001E') > 0 && MARC_DIRECTORY_END.matcher(text).find()) {
      return ISO_2709;
    } else if (JSON_START.matcher(text).lookingAt()) {
      List<String> lines = lines(text, 2);
      boolean wholeObjects =
          lines.size() == 2
              && lines.get(0).startsWith("{")
              && lines.get(0).endsWith("}")
              && lines.get(1).startsWith("{");
      if (MARC_JSON_KEYS.matcher(text).find() && !text.contains("\"@context\"")) {
        return wholeObjects ? MARC_JSON_LINES : MARC_JSON;
      }
      return wholeObjects ? JSON_LINES : JSON;
    } else if (XML_START.matcher(text).lookingAt() || HTML_START.matcher(text).lookingAt()) {
      return ofXml(text);
    }
    return ofLines(lines(text, LINES_SAMPLED));
  }

  /** The first bytes as text, right as far as ASCII goes. */
  public static String text(byte[] head) {
    Charset charset = Encodings.evident(head).orElse(UTF_8);
    return new String(head, charset).replace("\uFEFF", "");
  }

  /** The format that a file's name or a media type promises; else {@link #UNKNOWN}. */
  public static DocumentFormat promisedBy(String name, @Nullable String mediaType) {
    String file = Packing.withoutExtension(name);
    String label =
        mediaType != null
            ? mediaType.split(";", 2)[0].strip()
            : file.substring(Math.max(0, file.lastIndexOf('.')));
    return switch (label.toLowerCase(Locale.ROOT)) {
      case ".rdf", ".owl", ".rdfxml", "application/rdf+xml" -> XML;
      case ".marcxml", "application/marcxml+xml" -> XML;
      case ".mrc", ".marc", "application/marc" -> ISO_2709;
      case ".mrk" -> MARC_TEXT;
      case ".ttl", ".turtle", ".trig", ".n3", "text/turtle", "application/trig" -> TURTLE;
      case ".nt", ".nq", ".ntriples", ".nquads", "application/n-triples", "application/n-quads" ->
          N_TRIPLES;
      case ".jsonld", "application/ld+json" -> JSON;
      default -> UNKNOWN;
    };
  }

  /** Whether a stripped line declares a Turtle prefix or base. */
  public static boolean isDirective(String line) {
    return DIRECTIVE.matcher(line).lookingAt();
  }

  /** Whether a stripped line starts with a subject, a predicate and an object, all written out. */
  public static boolean startsTriple(String line) {
    return TRIPLE_START.matcher(line).lookingAt();
  }

  private static DocumentFormat ofXml(String text) {
    for (Matcher first = FIRST_ELEMENT.matcher(text); first.find(); ) {
      if (first.group(1) != null) {
        return first.group(1).equalsIgnoreCase("html") ? HTML : XML;
      }
    }
    return XML;
  }

  private static DocumentFormat ofLines(List<String> lines) {
    if (lines.isEmpty()) {
      return EMPTY;
    } else if (starts(MARC_TEXT_START, lines)) {
      return MARC_TEXT;
    } else if (starts(ALEPH_START, lines)) {
      return ALEPH;
    } else if (isDirective(lines.get(0))) {
      String body = lines.stream().filter(line -> !isDirective(line)).findFirst().orElse("");
      return QUERY.matcher(body).lookingAt() ? UNKNOWN : TURTLE;
    }
    long triples = lines.stream().filter(line -> startsTriple(line) && line.endsWith(".")).count();
    if (2 * triples >= lines.size()) {
      return N_TRIPLES;
    }
    return TURTLE_START.matcher(String.join(" ", lines)).lookingAt() ? TURTLE : UNKNOWN;
  }

  /** Whether the first line starts like this or, under a heading, most lines do. */
  private static boolean starts(Pattern start, List<String> lines) {
    return start.matcher(lines.get(0)).lookingAt()
        || 2 * lines.stream().filter(line -> start.matcher(line).lookingAt()).count()
            > lines.size();
  }

  private static List<String> lines(String text, int most) {
    return text.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .limit(most)
        .toList();
  }
}
