package org.titledex.text.forms;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.snowball.SnowballFilter;
import org.titledex.model.TitledexException;
import org.titledex.rules.Row;
import org.titledex.text.Lazy;
import org.titledex.text.spelling.Respelling;

/**
 * The stemmer of one language, a line of {@code analyzers/stemmers.txt}: takes one word in lower
 * case and gives its stem. Its filters are loaded when first used. Thread-safe.
 */
final class Stemmer {
  private static final int SHORTEST_STEM = 3;

  final List<String> codes;
  final List<String> scripts;
  final String telltaleLetters;
  private final Row row;
  private final Lazy<List<UnaryOperator<String>>> steps;

  Stemmer(Row row) {
    this.row = row;
    codes = List.of(row.cell(0).split(",", -1));
    scripts = List.of(row.cell(1).split(",", -1));
    telltaleLetters = row.cell(2).replace("-", "");
    steps =
        new Lazy<>(
            () -> row.from(3).stream().filter(step -> !step.equals("-")).map(this::step).toList());
  }

  String language() {
    return codes.get(0);
  }

  String stem(String word) {
    String stem = word;
    for (UnaryOperator<String> step : steps.get()) {
      stem = step.apply(stem);
    }
    return stem;
  }

  private UnaryOperator<String> step(String step) {
    String argument = step.substring(step.indexOf(':') + 1);
    List<String> arguments = List.of(argument.split(",", -1));
    if (step.startsWith("respell:")) {
      return new Respelling(arguments, row)::apply;
    }
    if (step.startsWith("endings:")) {
      return word -> withoutEnding(word, arguments);
    }
    return new FilterStep(input -> filter(input, step, argument));
  }

  /** Filters are named by class, as looking up one of Lucene's factories would load them all. */
  private TokenStream filter(TokenStream input, String step, String argument) {
    try {
      return step.startsWith("snowball:")
          ? new SnowballFilter(input, argument)
          : Class.forName("org.apache.lucene.analysis." + step)
              .asSubclass(TokenStream.class)
              .getConstructor(TokenStream.class)
              .newInstance(input);
    } catch (ReflectiveOperationException | ClassCastException | IllegalArgumentException e) {
      TitledexException fault = row.fault("Lucene has no step " + step);
      fault.addSuppressed(e);
      throw fault;
    }
  }

  private static String withoutEnding(String word, List<String> endings) {
    int kept = word.length();
    for (String ending : endings) {
      int rest = word.length() - ending.length();
      if (rest < kept && rest >= SHORTEST_STEM && word.endsWith(ending)) {
        kept = rest;
      }
    }
    return word.substring(0, kept);
  }
}
