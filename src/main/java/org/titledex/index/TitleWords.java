package org.titledex.index;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Title;
import org.titledex.model.TitleKind;
import org.titledex.text.forms.Analysis;
import org.titledex.text.words.Wording;
import org.titledex.text.words.Wording.Form;
import org.titledex.text.words.Wording.Word;

/**
 * A title's words, and where among them it starts to file and its main title ends.
 *
 * @param filingStart the first word that files
 * @param mainEnd the first word after the main title
 */
public record TitleWords(Title title, Wording wording, int filingStart, int mainEnd) {
  private static final int MOST_RUNS = 6;

  /** Analyses one of a record's titles. */
  public static TitleWords of(Title title, CatalogRecord record, Analysis analysis) {
    return of(title, analysis.ofTitle(title.text(), title.language(), record.languages()));
  }

  /** The same for a title whose words are known. */
  public static TitleWords of(Title title, Wording wording) {
    String text = title.text();
    int filingFrom = text.endsWith(title.filing()) ? text.length() - title.filing().length() : 0;
    int subtitle = text.indexOf(" : ");
    int mainTo = subtitle > 0 ? Math.min(subtitle, title.mainEnd()) : title.mainEnd();
    int filingStart = 0;
    int mainEnd = 0;
    for (Word word : wording.words()) {
      filingStart += word.end() <= filingFrom ? 1 : 0;
      mainEnd += word.start() < mainTo ? 1 : 0;
    }
    return new TitleWords(title, wording, filingStart < mainEnd ? filingStart : 0, mainEnd);
  }

  /** Whether it names another work, which the record only cites. */
  public static boolean isCited(Title title) {
    return !title.preferred()
        && (title.kind() == TitleKind.UNIFORM || title.kind() == TitleKind.CONTAINED);
  }

  /**
   * The folded words of a stretch, less those that a query may leave out unless there are no
   * others.
   */
  public static List<String> required(List<Word> words) {
    List<String> folded = new ArrayList<>(words.size());
    for (Word word : words) {
      if (!word.optional()) {
        folded.add(word.folded());
      }
    }
    return folded.isEmpty() ? words.stream().map(Word::folded).toList() : folded;
  }

  /**
   * The ways in which a stretch may be typed as a phrase: without its optional words, and with each
   * word that they stand for, so that "rope and tackle" is a phrase of "Rope &amp; tackle".
   */
  public static List<List<String>> runs(Wording wording, int from, int to) {
    List<Word> words = wording.words();

    List<List<String>> runs = new ArrayList<>(1);
    runs.add(required(words.subList(from, to)));
    for (Form form : wording.forms()) {
      Word symbol = words.get(form.first());
      if (symbol.optional()
          && form.first() == form.last()
          && form.first() >= from
          && form.last() < to
          && runs.size() < MOST_RUNS) {
        List<String> run =
            words.subList(from, to).stream()
                .filter(word -> !word.optional() || word.folded().equals(symbol.folded()))
                .map(word -> word.optional() ? form.term() : word.folded())
                .toList();
        if (!runs.contains(run)) {
          runs.add(run);
        }
      }
    }
    return runs;
  }

  /** The folded words of a stretch that are neither little nor optional. */
  public List<String> telling(int from, int to, Analysis analysis) {
    List<String> telling = new ArrayList<>(to - from);
    for (String word : required(from, to)) {
      if (!analysis.isLittleWord(word)) {
        telling.add(word);
      }
    }
    return telling;
  }

  /**
   * A stretch of words with numbers in digits and other scripts romanized, so that "1984" has the
   * key of "Nineteen eighty-four". Null if that changes nothing.
   */
  public static @Nullable List<String> converted(Wording wording, int from, int to) {
    Form[] starting = null;
    for (Form form : wording.forms()) {
      boolean converts =
          (form.kind() == Wording.FormKind.NUMBER || form.kind() == Wording.FormKind.SCRIPT)
              && form.first() >= from
              && form.last() < to;
      if (converts && form.term().chars().noneMatch(Character::isISOControl)) {
        starting = starting == null ? new Form[to] : starting;
        if (starting[form.first()] == null || form.last() > starting[form.first()].last()) {
          starting[form.first()] = form;
        }
      }
    }
    if (starting == null) {
      return null;
    }
    List<String> words = new ArrayList<>();
    for (int i = from; i < to; i = starting[i] == null ? i + 1 : starting[i].last() + 1) {
      Word word = wording.words().get(i);
      words.add(starting[i] != null ? starting[i].term() : word.optional() ? "" : word.folded());
    }
    return words;
  }

  /**
   * Where a query whose last word meets this one would have the title end: its main part, or all.
   */
  public int endAfter(int place) {
    return place < mainEnd ? mainEnd : size();
  }

  public int size() {
    return wording.words().size();
  }

  List<String> required(int from, int to) {
    return required(
        from == 0 && to == size() ? wording.words() : wording.words().subList(from, to));
  }
}
