package org.titledex.search.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.titledex.index.ContextTexts;
import org.titledex.model.CatalogRecord;
import org.titledex.search.query.EditDistance;
import org.titledex.search.query.Query;
import org.titledex.text.forms.Analysis;
import org.titledex.text.words.Wording;
import org.titledex.text.words.Wording.Word;

/**
 * A query changed so that one record has all its words.
 *
 * @param slips the letters changed, and the words joined or parted
 * @param dropped the words left out
 * @param keptShare the share of the query's letters that are in words not left out
 */
record Rewrite(String text, int slips, int dropped, double keptShare) {
  private record Mend(String text, int slips, int words) {}

  /**
   * Mends, or else drops, those of the suspect words that the record lacks; null if it would have
   * to drop a quoted one.
   */
  static @Nullable Rewrite toward(
      CatalogRecord record, Query query, BitSet suspects, Analysis analysis) {
    List<Wording> texts = wordings(record, analysis);
    BitSet lacking = (BitSet) suspects.clone();
    texts.forEach(text -> lacking.andNot(new Alignment(query, text).asked()));
    StringBuilder text = new StringBuilder();
    int copied = 0;
    int slips = 0;
    int dropped = 0;
    double letters = 0;
    double lettersDropped = 0;
    for (int i = 0; i < query.size(); i++) {
      Word word = query.word(i);
      letters += word.folded().length();
      Mend mend = join(query, i, lacking, texts);
      if (mend == null && !lacking.get(i)) {
        continue;
      }
      mend = mend != null ? mend : mend(word.folded(), texts);
      if (mend == null && query.isQuoted(i)) {
        return null;
      }
      text.append(query.text(), Math.min(copied, word.start()), word.start())
          .append(mend == null ? " " : mend.text());
      if (mend == null) {
        dropped++;
        lettersDropped += word.folded().length();
      } else {
        slips += mend.slips();
        i += mend.words() - 1;
      }
      copied = query.word(i).end();
    }
    text.append(query.text(), copied, query.text().length());
    return new Rewrite(
        tidy(text.toString(), dropped > 0), slips, dropped, 1 - lettersDropped / letters);
  }

  private static List<Wording> wordings(CatalogRecord record, Analysis analysis) {
    List<Wording> texts = new ArrayList<>();
    record
        .titles()
        .forEach(
            title ->
                texts.add(analysis.ofTitle(title.text(), title.language(), record.languages())));
    ContextTexts.creators(record).forEach(name -> texts.add(analysis.ofName(name)));
    ContextTexts.series(record).forEach(name -> texts.add(analysis.ofName(name)));
    record.years().forEach(year -> texts.add(analysis.ofName(year.toString())));
    return texts;
  }

  /** This word and the next as one of the record's, if it lacks either. */
  private static @Nullable Mend join(Query query, int place, BitSet lacking, List<Wording> texts) {
    if (place + 1 == query.size() || !(lacking.get(place) || lacking.get(place + 1))) {
      return null;
    }
    String joined = query.word(place).folded() + query.word(place + 1).folded();
    return texts.stream()
        .flatMap(text -> text.words().stream())
        .filter(word -> word.folded().equals(joined))
        .findFirst()
        .map(word -> new Mend(word.exact(), 1, 2))
        .orElse(null);
  }

  /** The record's nearest word, or the run of its words that was typed as one. */
  private static @Nullable Mend mend(String typed, List<Wording> texts) {
    Mend best = null;
    int most = EditDistance.allowedIn(typed);
    for (Wording text : texts) {
      List<Word> words = text.words();
      for (int i = 0; i < words.size(); i++) {
        String parted = parted(typed, words, i);
        if (parted != null) {
          return new Mend(parted, 1, 1);
        }
        int slips = most == 0 ? 1 : EditDistance.between(typed, words.get(i).folded(), most);
        if (slips <= most && (best == null || slips < best.slips())) {
          best = new Mend(words.get(i).exact(), slips, 1);
        }
      }
      for (Wording.Form form : text.forms()) {
        boolean typable =
            form.kind() != Wording.FormKind.NUMBER
                && form.term().chars().noneMatch(Character::isISOControl);
        if (typable
            && best == null
            && most > 0
            && EditDistance.between(typed, form.term(), 1) == 1) {
          best = new Mend(form.term(), 1, 1);
        }
      }
    }
    return best;
  }

  private static @Nullable String parted(String typed, List<Word> words, int from) {
    int at = 0;
    int to = from;
    while (to < words.size() && typed.startsWith(words.get(to).folded(), at)) {
      at += words.get(to++).folded().length();
    }
    return at < typed.length()
        ? null
        : words.subList(from, to).stream().map(Word::exact).collect(Collectors.joining(" "));
  }

  /** Without the punctuation that dropped words leave standing alone. */
  private static String tidy(String text, boolean dropped) {
    return Arrays.stream(text.strip().split("\\s+"))
        .filter(piece -> !dropped || !piece.matches("[.,;:/()\\[\\]-]*"))
        .collect(Collectors.joining(" "));
  }
}
