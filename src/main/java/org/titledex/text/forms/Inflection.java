package org.titledex.text.forms;

import java.util.List;
import org.titledex.text.numbers.NumberLanguage;
import org.titledex.text.words.Forms;
import org.titledex.text.words.Wording.FormKind;

/**
 * All that is known of a word without its neighbours. Immutable.
 *
 * <p>The word and its forms are one string, each form after the sign of its kind: {@code "colours
 * 0colors 4colour·en "}. A query's word has some thirty forms, and as objects they took six times
 * the memory, in places too scattered for the processor's cache.
 */
final class Inflection {
  private static final FormKind[] KINDS = FormKind.values();

  /** A form of whichever word it is found for. */
  record WordForm(String text, FormKind kind) {}

  /** The languages in which a number may start with the word. */
  final List<NumberLanguage> numeralIn;

  private final Inflector inflector;
  private final String packed;

  @SuppressWarnings("EnumOrdinal") // Never stored.
  Inflection(
      Inflector inflector, String exact, List<WordForm> forms, List<NumberLanguage> numeralIn) {
    this.inflector = inflector;
    this.numeralIn = List.copyOf(numeralIn);
    StringBuilder all = new StringBuilder(exact).append('\n');
    for (WordForm form : forms) {
      all.append((char) ('0' + form.kind().ordinal())).append(form.text()).append('\n');
    }
    packed = all.toString();
  }

  boolean isOf(Inflector by, String exact) {
    return by.equals(inflector)
        && packed.startsWith(exact)
        && packed.charAt(exact.length()) == '\n';
  }

  int length() {
    return packed.length();
  }

  /** Gives the forms to some words of a text. */
  void addTo(Forms forms, int first, int last) {
    for (int at = packed.indexOf('\n') + 1; at < packed.length(); ) {
      int end = packed.indexOf('\n', at);
      forms.add(packed.substring(at + 1, end), first, last, KINDS[packed.charAt(at) - '0']);
      at = end + 1;
    }
  }
}
