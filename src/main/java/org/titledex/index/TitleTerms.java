package org.titledex.index;

import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.titledex.engine.Document;
import org.titledex.model.Title;
import org.titledex.text.forms.Analysis;
import org.titledex.text.words.Wording;

/**
 * Gives a document the keys that find its titles as titles: whole, by their start, by their
 * initials and by their sound.
 *
 * @param inDemand whether suggestions should try this record before others
 */
record TitleTerms(Analysis analysis, Document document, boolean inDemand) {

  void add(TitleWords words) {
    Title title = words.title();
    if (words.size() == 0) {
      return;
    }
    addKeys(words, 0);
    addOutline(words);
    if (words.filingStart() > 0) {
      addKeys(words, words.filingStart());
    } else if (!title.filing().equals(title.text())) {
      // An Arabic or Hebrew article is a part of its word.
      TitleWords filed = new TitleWords(title, analysis.ofName(title.filing()), 0, words.mainEnd());
      if (filed.size() > 0) {
        addKeys(filed, 0);
      }
    }
  }

  private void addKeys(TitleWords words, int from) {
    boolean preferred = words.title().preferred();
    List<String> all = words.required(from, words.size());
    document.add(Fields.WHOLE, TitleKeys.whole(all, preferred));
    if (from < words.mainEnd() && words.mainEnd() < words.size()) {
      document.add(Fields.WHOLE, TitleKeys.whole(words.required(from, words.mainEnd()), preferred));
    }
    List<String> converted =
        TitleWords.converted(words.wording(), from, Math.min(words.mainEnd(), words.size()));
    if (converted != null) {
      document.add(Fields.WHOLE, TitleKeys.whole(converted, false));
    }
    if (!TitleWords.isCited(words.title())) {
      addOpening(words, from, all);
      addStart(TitleKeys.start(all));
    }
  }

  private void addOpening(TitleWords words, int from, List<String> all) {
    document.add(Fields.OPENING, TitleKeys.opening(all.subList(0, 1)));
    if (all.size() > 1) {
      document.add(Fields.OPENING, TitleKeys.opening(all.subList(0, 2)));
    }
    if (words.title().preferred()) {
      document.add(Fields.OPENING, TitleKeys.preferredOpening(all.get(0)));
    }
    for (Wording.Form form : words.wording().forms()) {
      if (form.first() == from) {
        document.add(Fields.OPENING, TitleKeys.openingForm(new BytesRef(form.term())));
      }
    }
  }

  private void addStart(BytesRef start) {
    document.add(Fields.START, start);
    if (inDemand) {
      document.add(Fields.LIKELY, start);
      for (int bytes = 1; bytes <= Math.min(start.length, TitleKeys.SHORT_START_BYTES); bytes++) {
        document.add(Fields.LIKELY, TitleKeys.shortStart(start, bytes));
      }
    }
  }

  private void addOutline(TitleWords words) {
    List<String> all = words.telling(words.filingStart(), words.size(), analysis);
    if (all.isEmpty()) {
      return;
    }
    document.add(Fields.INITIALS, TitleKeys.initials(all));
    if (words.filingStart() < words.mainEnd() && words.mainEnd() < words.size()) {
      List<String> main = words.telling(words.filingStart(), words.mainEnd(), analysis);
      document.add(Fields.INITIALS, TitleKeys.initials(main.isEmpty() ? all : main));
    }
    for (String word : TitleWords.isCited(words.title()) ? List.<String>of() : all) {
      String sound = Sounds.of(word);
      if (!sound.isEmpty()) {
        document.add(Fields.SOUND, sound);
      }
    }
  }
}
