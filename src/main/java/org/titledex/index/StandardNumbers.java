package org.titledex.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.util.BytesRef;
import org.titledex.engine.Keys;
import org.titledex.model.Identifier;
import org.titledex.standards.Isbn;

/**
 * ISBNs, ISSNs, DOIs and local numbers as keys that ignore how they are written. A number has a few
 * forms, and a typed one finds a recorded one when they share a form:
 *
 * <pre>
 * 0-8044-2957-X (pbk.)             9780804429573
 * (OCoLC)ocm04418823               4418823
 * 78-4312                          78004312
 * https://doi.org/10.5555/Peat.20  105555peat20
 * </pre>
 */
public final class StandardNumbers {
  /** A number with fewer letters and digits than this may as well be a year or a title. */
  public static final int DISTINCTIVE_LENGTH = 6;

  private static final int LONGEST = 200;
  private static final int MOST_PARTS = 8;
  private static final int FEWEST_ISBN_DIGITS = 9;
  private static final Set<String> STANDARD = Set.of("isbn", "issn", "ismn", "lccn", "oclc", "doi");
  private static final Pattern ISBN =
      Pattern.compile("(?<![\\d-])(?:97[89]\\p{Pd}?)?(?:\\d\\p{Pd}?){9}[\\dXx](?![\\d-])");
  private static final Pattern DOI = Pattern.compile("(?i)\\b10\\.\\d{4,9}(?:/|%2f)[^\\s?#]+");
  private static final Pattern ESCAPE = Pattern.compile("%\\p{XDigit}{2}");
  private static final Pattern CAPTION =
      Pattern.compile(
          "(?i)^\\s*(?:urn:|info:)?(?:e-?)?(?:isbn(?:[- ]?1[03](?=[: ]))?|issn|ismn|lccn|oclc|doi)"
              + "(?![a-z])(?: (?:no\\.?|number))?[\\s:#/]*|^\\([^)]{1,30}\\)"
              + "|^https?://\\S*(?:oclc|lccn\\.loc\\.gov|lccn|worldcat\\.org/\\S*title)/");
  private static final Pattern OCLC = Pattern.compile("(?:ocm|ocn|on|ocl7)?0*(\\d{1,12})");
  private static final Pattern LCCN =
      Pattern.compile("(?i)([a-z]{0,3}) *(\\d{4}|\\d{2})(?:\\p{Pd}(\\d{1,6})|(\\d{6}))(?: */.*)?");
  private static final Pattern SPAN_OF_YEARS = Pattern.compile("[12]\\d{3}\\p{Pd}[12]\\d{3}");
  private static final Pattern BETWEEN_PARTS = Pattern.compile("[^\\p{L}\\p{N}]+");

  private StandardNumbers() {}

  /** The forms under which a recorded or a typed number is looked up; none if it has no digit. */
  public static Set<String> formsOf(String text) {
    int digits = 0;
    for (int i = 0; i < text.length(); i++) {
      digits += Character.isDigit(text.charAt(i)) ? 1 : 0;
    }
    if (digits == 0) {
      return Set.of();
    }
    Set<String> forms = new LinkedHashSet<>();
    if (text.length() <= LONGEST) {
      String bare = CAPTION.matcher(text).replaceFirst("").strip();
      forms.add(compact(text));
      forms.add(compact(bare));
      Matcher oclc = OCLC.matcher(bare.toLowerCase(Locale.ROOT));
      if (oclc.matches()) {
        forms.add(oclc.group(1));
      }
      Matcher lccn = LCCN.matcher(bare);
      if (lccn.matches() && !SPAN_OF_YEARS.matcher(text.strip()).matches()) {
        String serial = lccn.group(3) == null ? lccn.group(4) : lccn.group(3);
        forms.add(
            compact(lccn.group(1) + lccn.group(2) + "0".repeat(6 - serial.length()) + serial));
      }
    }
    // These two are plain to see even inside a citation.
    // There an ISBN within a DOI is often that of the volume, and not of the chapter that is cited.
    boolean mayHoldDoi = text.contains("10.");
    if (digits >= FEWEST_ISBN_DIGITS) {
      boolean cited = mayHoldDoi && text.strip().contains(" ");
      for (Matcher isbn = ISBN.matcher(cited ? DOI.matcher(text).replaceAll(" ") : text);
          isbn.find(); ) {
        forms.add(compact(isbn.group()));
      }
    }
    if (mayHoldDoi) {
      DOI.matcher(text)
          .results()
          .forEach(doi -> forms.add(compact(ESCAPE.matcher(doi.group()).replaceAll(""))));
    }
    forms.remove("");
    return forms;
  }

  /** Every key that finds a record by one of its identifiers. */
  public static List<BytesRef> keysOf(Identifier identifier) {
    String value = identifier.value();
    List<BytesRef> keys = new ArrayList<>();
    formsOf(value).forEach(form -> keys.add(key(form)));
    boolean standard =
        identifier.type() != null && STANDARD.contains(identifier.type().toLowerCase(Locale.ROOT));
    if (!standard && !value.startsWith("(") && !value.contains("://")) {
      List<String> parts = partsOf(value);
      for (int count = 2; count <= Math.min(parts.size(), MOST_PARTS); count++) {
        keys.add(startKey(parts.subList(0, count)));
      }
    }
    return keys;
  }

  /** The key of one of the record's own numbers. */
  public static BytesRef key(String form) {
    return Keys.hashed(form);
  }

  /** The key of the ISSN of a series that the record is in. */
  public static BytesRef seriesKey(String form) {
    return Keys.hashed("series " + form);
  }

  /** The levels of a reference code such as PAR/KLN/3/1, in lower case. */
  public static List<String> partsOf(String code) {
    return code.length() > LONGEST
        ? List.of()
        : Arrays.stream(BETWEEN_PARTS.split(code.toLowerCase(Locale.ROOT), -1))
            .filter(part -> !part.isEmpty())
            .toList();
  }

  /** The key of the reference codes that start with these levels, two or more. */
  public static BytesRef startKey(List<String> parts) {
    return Keys.hashed("start " + String.join("/", parts));
  }

  /** Lower-case letters and digits alone, with an ISBN-10 as the ISBN-13 of the same book. */
  private static String compact(String text) {
    StringBuilder kept = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      if (Character.isLetterOrDigit(c)) {
        kept.appendCodePoint(
            Character.isDigit(c) ? '0' + Character.digit(c, 10) : Character.toLowerCase(c));
      }
      at += Character.charCount(c);
    }
    return kept.length() == 10 && Isbn.isValid(kept) ? Isbn.asThirteen(kept) : kept.toString();
  }
}
