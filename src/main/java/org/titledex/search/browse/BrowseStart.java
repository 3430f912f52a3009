package org.titledex.search.browse;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Keys;
import org.titledex.model.Title;
import org.titledex.text.filing.Filing;
import org.titledex.text.filing.FilingOrder;
import org.titledex.text.filing.FilingOrder.Fit;
import org.titledex.text.filing.FilingText;

/**
 * Finds where typed text opens the title list. The reader may have typed an article or not, and a
 * subtitle without its colon, so each reading is tried against what the list really holds:
 *
 * <pre>
 *   der turm m        "der turm m" starts "Der Turm murders", and "turm m" starts nothing
 *   marsh a natural   nothing, until it is read as "marsh : a natural"
 *   annales tome      nothing, as "Annales. Tome IV" files under "annales 4"; so the parts of
 *                     "annales" are looked through for one that is written so
 *   鰻の旅             nothing, but a title that is written so files under ウナギノタビ
 * </pre>
 */
final class BrowseStart {
  private static final int LONGEST_TEXT = 2000;
  private static final int MAX_MAIN_TITLE_WORDS = 30;
  private static final int RECORDS_TO_CHECK = 5;
  private static final int PARTS_TO_CHECK = 200;

  /** Where one reading leads, the heading that is there, and how well the two agree. */
  private record Trial(BytesRef place, @Nullable BytesRef key, Fit fit) {}

  private final TitleList list;
  private final FilingOrder order;
  private final Filing filing;

  BrowseStart(TitleList list, Filing filing) {
    this.list = list;
    this.order = list.order();
    this.filing = filing;
  }

  /** The place to list so many headings from, each with so many records. */
  BytesRef place(String from, int headings, int records) {
    Filing.Filed usual =
        filing.file(from.substring(0, Math.min(from.length(), LONGEST_TEXT)), Filing.Hints.NONE);
    String typed = usual.text();
    if (typed.isEmpty()) {
      return TitleList.TOP;
    }
    String likeliest = usual.nonSort().isEmpty() ? typed : usual.filing();
    list.readAhead(order.place(likeliest, likeliest.length()), headings, records);
    if (!likeliest.equals(typed)) {
      // Few titles file under an article, so this nearly always shows them all.
      list.glanceUnder(order.place(usual.nonSort(), usual.nonSort().length()));
    }
    Trial best = attempt(typed);
    List<String> forms = new ArrayList<>(filing.withoutArticle(typed));
    if (!usual.nonSort().isEmpty() && !forms.contains(usual.filing())) {
      forms.add(usual.filing());
    }
    for (String form : forms) {
      Trial cut = attempt(form);
      boolean expected = form.equals(usual.filing());
      // "Los Angeles" is not to land on "Angeles", unless a title there has that article.
      if (cut.fit().compareTo(best.fit()) >= 0
          && (expected
              || (cut.fit() != Fit.NONE && (best.fit() == Fit.NONE || showsAs(cut, typed))))) {
        best = cut;
      }
    }
    best = byReading(typed, best);
    return best.fit() == Fit.NONE ? afterFirstWord(typed, best).place() : best.place();
  }

  private Trial byReading(String typed, Trial otherwise) {
    if (otherwise.fit() == Fit.WHOLE_TITLE || !mayHaveReading(typed, otherwise)) {
      return otherwise;
    }
    BytesRef place = order.place(typed, typed.length());
    Title title = list.firstWritten(place);
    if (title == null) {
      return otherwise;
    }
    Fit fit = order.fit(order.key(FilingText.written(title)), place, typed, typed.length());
    BytesRef key = order.key(title);
    return fit.compareTo(otherwise.fit()) > 0 ? new Trial(key, key, fit) : otherwise;
  }

  /** Kana is a reading already. A Japanese title may start with Latin letters: "CNNニュース". */
  private static boolean mayHaveReading(String typed, Trial otherwise) {
    return typed.codePoints().anyMatch(Character::isIdeographic)
        || (otherwise.fit() == Fit.NONE && typed.chars().anyMatch(c -> c >= 0x3000));
  }

  /** A cataloguer may have counted off a word that is in no list of articles. */
  private Trial afterFirstWord(String typed, Trial otherwise) {
    int end = nextBreak(typed, 0);
    if (end < 0) {
      return otherwise;
    }
    String rest = typed.substring(end + 1);
    Trial cut = attempt(rest, rest.length(), null);
    return cut.fit() != Fit.NONE && showsAs(cut, typed) ? cut : otherwise;
  }

  /** Tries the text as a main title, then with a subtitle starting at each word in turn. */
  private Trial attempt(String text) {
    Trial plain = attempt(text, text.length(), null);
    List<String> mains = new ArrayList<>();
    for (int end = nextBreak(text, 0);
        plain.fit() == Fit.NONE && end > 0 && mains.size() < MAX_MAIN_TITLE_WORDS;
        end = nextBreak(text, end + 1)) {
      BytesRef main = order.place(text.substring(0, end), end);
      list.glanceUnder(main);
      Trial split = attempt(text, end, main);
      if (split.fit() != Fit.NONE) {
        return split;
      }
      mains.add(0, text.substring(0, end));
      if (split.key() == null || !StringHelper.startsWith(split.key(), main)) {
        break;
      }
    }
    for (String main : mains.subList(0, Math.min(2, mains.size()))) {
      BytesRef part = partWrittenAs(text, main);
      if (part != null) {
        return new Trial(part, part, Fit.PART_OF_A_WORD);
      }
    }
    return plain;
  }

  /** The key of the first heading that goes on from a main title as the text does, or null. */
  private @Nullable BytesRef partWrittenAs(String text, String main) {
    BytesRef from = order.placeAfterMain(main);
    for (TitleList.Line line : list.between(from, Keys.afterAllUnder(from), PARTS_TO_CHECK, 1)) {
      if (order.startsAs(FilingText.of(list.titlesUnder(line, 1).get(0)).text(), text)) {
        return line.key();
      }
    }
    return null;
  }

  /** Looks no further than the headings that start with the main title, if its place is given. */
  private Trial attempt(String text, int mainEnd, @Nullable BytesRef main) {
    BytesRef place = order.place(text, mainEnd);
    BytesRef within = main != null && StringHelper.startsWith(place, main) ? main : place;
    BytesRef key = list.firstKey(place, Keys.afterAllUnder(within));
    Fit fit = key == null ? Fit.NONE : order.fit(key, place, text, mainEnd);
    if (fit == Fit.WHOLE_TITLE) {
      // Of titles that differ in accents alone, open at the one that was typed.
      BytesRef exact = order.key(new FilingText(text, mainEnd));
      if (exact.compareTo(key) > 0
          && exact.equals(list.firstKey(exact, Keys.afterAllUnder(exact)))) {
        return new Trial(exact, exact, fit);
      }
    }
    return new Trial(place, key, fit);
  }

  /** Whether a title where the trial landed starts, article and all, with the typed letters. */
  private boolean showsAs(Trial trial, String typed) {
    return trial.key() != null
        && list.titlesUnder(trial.key(), RECORDS_TO_CHECK).stream()
            .anyMatch(title -> order.startsAs(title.text(), typed));
  }

  /** The next space or hyphen that has more text after it, or -1. */
  private static int nextBreak(String text, int from) {
    for (int at = from + 1; at < text.length() - 1; at++) {
      if (text.charAt(at) == ' ' || text.charAt(at) == '-') {
        return at;
      }
    }
    return -1;
  }
}
