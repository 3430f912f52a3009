package org.titledex.mapping.values;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Literal;

/**
 * Tells apart the forms of one text in several scripts.
 *
 * <pre>
 * "運河調査"                    untagged beside tagged forms: the cataloguer's own, and shown
 * "Unga chosa"@ja-Latn        romanized: shown where no form is the cataloguer's own
 * "ウンガ チョウサ"@ja-Jpan      kana alone, beside a written form: its reading, never shown first
 * </pre>
 */
public final class Scripts {
  /** What a text is written in, as far as it matters for telling its forms apart. */
  public enum Writing {
    LATIN,
    KANA,
    HANGUL,
    /** With Chinese characters, whatever stands beside them. */
    HAN,
    OTHER
  }

  private static final Pattern KANA_TAG = Pattern.compile("(?i)-(?:kana|hira|hrkt)\\b");
  private static final Pattern SCRIPT_TAG = Pattern.compile("-[A-Za-z]{4}\\b");
  private static final int MOST_COMPARED = 100;

  private static final Comparator<Literal> UNTAGGED_OR_ENGLISH_FIRST =
      Comparator.comparing((Literal form) -> isOriginal(form.text()))
          .thenComparing(form -> form.language() != null && !form.language().startsWith("en"))
          .thenComparing(Literal::text);

  private Scripts() {}

  /** The forms of a name, the one to show first. */
  public static List<Literal> inOrder(List<Literal> forms) {
    return inOrder(forms, UNTAGGED_OR_ENGLISH_FIRST);
  }

  /** The cataloguer's own form, then the others in the given order, then readings. */
  public static List<Literal> inOrder(List<Literal> forms, Comparator<Literal> others) {
    if (forms.size() < 2) {
      return forms;
    }
    Literal own = ownForm(forms);
    List<Literal> readings = readings(forms);
    List<Literal> sorted = new ArrayList<>(forms);
    sorted.sort(
        own == null && readings.isEmpty()
            ? others
            : Comparator.comparing((Literal form) -> !form.equals(own))
                .thenComparing(readings::contains)
                .thenComparing(others));
    return sorted;
  }

  /** The one untagged form, if a tagged one stands beside it in another script. */
  public static @Nullable Literal ownForm(List<Literal> forms) {
    List<Literal> untagged = new ArrayList<>(2);
    for (Literal form : forms) {
      if (form.language() == null) {
        untagged.add(form);
      }
    }
    if (untagged.size() != 1) {
      return null;
    }
    Writing writing = writingOf(untagged.get(0).text());
    boolean rewritten =
        forms.stream()
            .anyMatch(
                form ->
                    writingOf(form.text()) != writing
                        || SCRIPT_TAG.matcher(Objects.toString(form.language(), "")).find());
    return rewritten ? untagged.get(0) : null;
  }

  /** The forms that only say how another, Japanese, one is read. */
  public static List<Literal> readings(List<Literal> forms) {
    if (forms.size() < 2 || forms.size() > MOST_COMPARED) {
      return List.of();
    }
    List<Literal> kana = new ArrayList<>(0);
    for (Literal form : forms) {
      if (writingOf(form.text()) == Writing.KANA) {
        kana.add(form);
      }
    }
    if (kana.isEmpty()) {
      return kana;
    }
    Literal own = ownForm(forms);
    boolean written = forms.stream().anyMatch(form -> writingOf(form.text()) == Writing.HAN);
    boolean plainKana = kana.stream().anyMatch(form -> !isTaggedKana(form));
    boolean ownKana = kana.stream().anyMatch(form -> form.equals(own));
    return kana.stream()
        .filter(
            form -> !form.equals(own) && (written || ownKana || (plainKana && isTaggedKana(form))))
        .toList();
  }

  /** Whether the text has Chinese characters or kana, and so may have a reading. */
  public static boolean mayHaveReading(String text) {
    Writing writing = writingOf(text);
    return writing == Writing.HAN || writing == Writing.KANA;
  }

  public static Writing writingOf(String text) {
    Writing writing = Writing.LATIN;
    for (int i = 0; i < text.length(); i++) {
      Writing letter = isOriginal(text, i) ? writingOf(text.codePointAt(i)) : Writing.LATIN;
      if (letter == Writing.HAN) {
        return letter;
      }
      writing = writing == Writing.LATIN ? letter : writing;
    }
    return writing;
  }

  /** Whether the text has a letter or digit of a script other than Latin. */
  public static boolean isOriginal(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isOriginal(text, i)) {
        return true;
      }
    }
    return false;
  }

  /** How many of the text's characters are of a script other than Latin. */
  public static int originalShare(String text) {
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      count += isOriginal(text, i) ? 1 : 0;
    }
    return count;
  }

  private static Writing writingOf(int letter) {
    return switch (Character.UnicodeScript.of(letter)) {
      case HAN -> Writing.HAN;
      case HIRAGANA, KATAKANA -> Writing.KANA;
      case HANGUL -> Writing.HANGUL;
      case LATIN, COMMON -> Writing.LATIN;
      default -> Writing.OTHER;
    };
  }

  private static boolean isTaggedKana(Literal form) {
    return form.language() != null && KANA_TAG.matcher(form.language()).find();
  }

  private static boolean isOriginal(String text, int at) {
    char c = text.charAt(at);
    boolean latin =
        c < 0x370
            || (c >= 0x1D00 && c < 0x1F00)
            || (c >= 0x2000 && c < 0x2C00)
            || (c >= 0xFB00 && c < 0xFB07);
    return !latin && Character.isLetterOrDigit(text.codePointAt(at));
  }
}
