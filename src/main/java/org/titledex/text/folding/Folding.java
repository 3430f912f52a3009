package org.titledex.text.folding;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterCategory;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.Normalizer2;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.icu.ICUFoldingFilter;
import org.jspecify.annotations.Nullable;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;
import org.titledex.text.Lazy;
import org.titledex.text.folding.FoldedLetter.LetterRole;

/**
 * Works out what a code point is to search, from ICU, {@code analyzers/letters.txt} and {@code
 * analyzers/han-variants.txt}. Slow, so {@link Letters} keeps the answers. ASCII never loads ICU.
 */
final class Folding {
  private static final String APOSTROPHES = "'`´‘’‛′ʼ＇׳״·\u200c";
  private static final String LENGTH_MARKS = "ーｰ";
  private static final String HALF_WIDTH_VOICING = "ﾞﾟ";
  private static final char FRACTION_SLASH = '⁄';
  private static final int NUKTA_CLASS = 7;
  private static final FoldedLetter SPACE =
      new FoldedLetter(LetterRole.SPACE, "", "", UScript.COMMON);
  private static final FoldedLetter INVISIBLE =
      new FoldedLetter(LetterRole.INVISIBLE, "", "", UScript.COMMON);
  private static final FoldedLetter APOSTROPHE =
      new FoldedLetter(LetterRole.APOSTROPHE, "", "'", UScript.COMMON);
  private static final FoldedLetter MODIFIER =
      new FoldedLetter(LetterRole.MODIFIER, "", "'", UScript.COMMON);
  private static final FoldedLetter SILENT_MARK =
      new FoldedLetter(LetterRole.MARK, "", "", UScript.INHERITED);

  private final Lazy<Map<String, String>> equivalents;
  private final Lazy<Map<String, String>> hanVariants;
  private final Lazy<Map<String, List<String>>> hanGroups;

  /** Without rules, the folding is Unicode's alone. */
  Folding(@Nullable Rules rules) {
    equivalents = new Lazy<>(() -> rules == null ? Map.of() : readEquivalents(rules));
    hanVariants = new Lazy<>(() -> rules == null ? Map.of() : readHanVariants(rules));
    hanGroups =
        new Lazy<>(
            () ->
                hanVariants.get().keySet().stream()
                    .sorted()
                    .collect(Collectors.groupingBy(hanVariants.get()::get)));
  }

  /** The one sign that a folded kana and the small one after it are searched as, or null. */
  @Nullable String ofPair(String folded, FoldedLetter next) {
    return equivalents.get().get(folded + Letters.hiragana(next.exact()));
  }

  /** The other forms of a folded Chinese character. */
  List<String> variantsOf(String folded) {
    return hanGroups.get().getOrDefault(folded, List.of());
  }

  FoldedLetter describe(int codePoint) {
    return codePoint < 0x80 ? describeAscii((char) codePoint) : describeWithIcu(codePoint);
  }

  private static FoldedLetter describeAscii(char c) {
    if (c == '\'' || c == '`') {
      return APOSTROPHE;
    }
    if (c <= ' ' || c == 0x7F) {
      return SPACE;
    }
    String lower = String.valueOf(Character.toLowerCase(c));
    LetterRole role = Character.isLetterOrDigit(c) ? LetterRole.LETTER : LetterRole.SYMBOL;
    return new FoldedLetter(
        role, lower, lower, Character.isLetter(c) ? UScript.LATIN : UScript.COMMON);
  }

  private FoldedLetter describeWithIcu(int codePoint) {
    if (APOSTROPHES.indexOf(codePoint) >= 0) {
      return APOSTROPHE;
    }
    if (LENGTH_MARKS.indexOf(codePoint) >= 0) {
      return new FoldedLetter(LetterRole.MARK, "", "ー", UScript.INHERITED);
    }
    int type = UCharacter.getType(codePoint);
    if (UCharacter.isUWhiteSpace(codePoint) || codePoint == 0x200B) {
      return SPACE;
    }
    if (type == UCharacterCategory.FORMAT
        || type == UCharacterCategory.CONTROL
        || codePoint == 'ـ'
        || UCharacter.hasBinaryProperty(codePoint, UProperty.DEFAULT_IGNORABLE_CODE_POINT)) {
      return INVISIBLE;
    }
    if (type == UCharacterCategory.SURROGATE) {
      return new FoldedLetter(LetterRole.SYMBOL, "\ufffd", "\ufffd", UScript.COMMON);
    }
    if (type == UCharacterCategory.MODIFIER_LETTER && codePoint >= 0x2B9 && codePoint <= 0x2FF) {
      return MODIFIER;
    }
    String plain = Normalizer2.getNFKCInstance().normalize(Character.toString(codePoint));
    if (isMark(codePoint) || HALF_WIDTH_VOICING.indexOf(codePoint) >= 0) {
      return describeMark(plain);
    }
    if (plain.indexOf(FRACTION_SLASH) > 0) {
      String fraction = plain.replace(FRACTION_SLASH, '/');
      return new FoldedLetter(LetterRole.FRACTION, fraction, fraction, UScript.COMMON);
    }
    boolean single = plain.codePointCount(0, plain.length()) == 1;
    if (isAlphanumeric(single ? plain.codePointAt(0) : codePoint)) {
      return describeLetter(plain);
    }
    String symbol =
        equivalents
            .get()
            .getOrDefault(
                Character.toString(codePoint), single ? plain : Character.toString(codePoint));
    return isAlphanumeric(symbol.codePointAt(0))
        ? describeLetter(symbol)
        : new FoldedLetter(LetterRole.SYMBOL, symbol, symbol, UScript.COMMON);
  }

  private FoldedLetter describeMark(String mark) {
    int first = mark.codePointAt(0);
    boolean ligatureHalf = first == 0x361 || (first >= 0xFE20 && first <= 0xFE2F);
    if (ligatureHalf) {
      return SILENT_MARK;
    }
    boolean kanaVoicing = first == 0x3099 || first == 0x309A;
    String folded = kanaVoicing ? mark : writesVowelsAsMarks(first) ? foldKeepingVowels(mark) : "";
    return new FoldedLetter(LetterRole.MARK, folded, mark, UScript.INHERITED);
  }

  private FoldedLetter describeLetter(String plain) {
    StringBuilder lower = new StringBuilder();
    plain
        .codePoints()
        .filter(c -> isAlphanumeric(c) || isMark(c))
        .map(UCharacter::toLowerCase)
        .forEach(lower::appendCodePoint);
    if (lower.isEmpty()) {
      return INVISIBLE;
    }
    String exact = lower.toString().replace('ς', 'σ');
    int first = exact.codePointAt(0);
    int script = UScript.getScript(first);
    if (UCharacter.isDigit(first) && plain.length() == Character.charCount(first)) {
      return describeAscii((char) ('0' + UCharacter.digit(first)));
    }
    return switch (script) {
      case UScript.HAN ->
          new FoldedLetter(
              LetterRole.CHARACTER, substitute(exact, hanVariants.get()), exact, script);
      case UScript.HIRAGANA, UScript.KATAKANA ->
          new FoldedLetter(
              LetterRole.CHARACTER,
              substitute(Letters.hiragana(exact), equivalents.get()),
              exact,
              UScript.HIRAGANA);
      case UScript.HANGUL ->
          new FoldedLetter(
              continuesSyllable(first) ? LetterRole.MARK : LetterRole.CHARACTER,
              exact,
              exact,
              script);
      case UScript.THAI, UScript.LAO, UScript.KHMER, UScript.MYANMAR ->
          new FoldedLetter(LetterRole.UNSPACED, foldKeepingVowels(exact), exact, script);
      default -> {
        String folded = writesVowelsAsMarks(first) ? foldKeepingVowels(exact) : foldAccents(exact);
        yield new FoldedLetter(
            isMark(first) ? LetterRole.MARK : LetterRole.LETTER, folded, exact, script);
      }
    };
  }

  private String foldAccents(String letter) {
    StringBuilder folded = new StringBuilder();
    String bare = ICUFoldingFilter.NORMALIZER.normalize(substitute(letter, equivalents.get()));
    bare.codePoints().filter(Folding::isAlphanumeric).forEach(folded::appendCodePoint);
    return substitute(folded.toString(), equivalents.get());
  }

  /**
   * Decomposed, so that a two-part vowel is the same however it was keyed; the nukta is dropped.
   */
  private String foldKeepingVowels(String letter) {
    StringBuilder folded = new StringBuilder();
    Normalizer2.getNFDInstance()
        .normalize(letter)
        .codePoints()
        .filter(c -> UCharacter.getCombiningClass(c) != NUKTA_CLASS)
        .forEach(folded::appendCodePoint);
    return substitute(folded.toString(), equivalents.get());
  }

  private static String substitute(String text, Map<String, String> substitutes) {
    StringBuilder result = new StringBuilder();
    text.codePoints()
        .mapToObj(Character::toString)
        .forEach(letter -> result.append(substitutes.getOrDefault(letter, letter)));
    return result.toString();
  }

  /** The blocks from Devanagari to Myanmar, and Khmer. */
  private static boolean writesVowelsAsMarks(int codePoint) {
    return (codePoint >= 0x900 && codePoint <= 0x109F)
        || (codePoint >= 0x1780 && codePoint <= 0x17FF);
  }

  private static boolean continuesSyllable(int hangul) {
    return hangul >= 0x1160 && hangul <= 0x11FF;
  }

  private static boolean isMark(int codePoint) {
    int type = UCharacter.getType(codePoint);
    return type == UCharacterCategory.NON_SPACING_MARK
        || type == UCharacterCategory.COMBINING_SPACING_MARK
        || type == UCharacterCategory.ENCLOSING_MARK;
  }

  private static boolean isAlphanumeric(int codePoint) {
    int type = UCharacter.getType(codePoint);
    return UCharacter.isLetterOrDigit(codePoint)
        || type == UCharacterCategory.LETTER_NUMBER
        || type == UCharacterCategory.OTHER_NUMBER;
  }

  private static Map<String, String> readEquivalents(Rules rules) {
    Map<String, String> equivalents = new HashMap<>();
    for (Row row : rules.rows("analyzers/letters.txt")) {
      for (String entry : row.cells()) {
        int equals = entry.indexOf('=', 1);
        if (equals < 0 || equals > 2 || entry.length() == equals + 1) {
          throw row.fault("expected LETTER=letters, not " + entry);
        }
        equivalents.put(entry.substring(0, equals), entry.substring(equals + 1));
      }
    }
    return equivalents;
  }

  private static Map<String, String> readHanVariants(Rules rules) {
    Map<String, String> variants = new HashMap<>();
    for (Row row : rules.rows("analyzers/han-variants.txt")) {
      for (String group : row.cells()) {
        String first = Character.toString(group.codePointAt(0));
        group.codePoints().skip(1).forEach(other -> variants.put(Character.toString(other), first));
      }
    }
    return variants;
  }
}
