package org.titledex.search.browse;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;
import org.titledex.text.filing.Filing;
import org.titledex.text.filing.FilingOrder;
import org.titledex.text.filing.FilingOrder.Fit;

/**
 * Finds where typed text opens the title list. The reader may have typed an article or not, and a
 * subtitle without its colon, so each reading is tried against what the list really holds.
 */
final class BrowseStart {
  private static final int LONGEST_TEXT = 2000;
  private static final int MAX_MAIN_TITLE_WORDS = 30;
  private static final int RECORDS_TO_CHECK = 5;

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

  /** The place to list from. */
  BytesRef place(String from) {
    Filing.Filed usual =
        filing.file(from.substring(0, Math.min(from.length(), LONGEST_TEXT)), Filing.Hints.NONE);
    String typed = usual.text();
    if (typed.isEmpty()) {
      return TitleList.TOP;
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
    return best.fit() == Fit.NONE ? afterFirstWord(typed, best).place() : best.place();
  }

  /** A cataloguer may have counted off a word that is in no list of articles. */
  private Trial afterFirstWord(String typed, Trial otherwise) {
    int end = nextBreak(typed, 0);
    if (end < 0) {
      return otherwise;
    }
    String rest = typed.substring(end + 1);
    Trial cut = attempt(rest, rest.length());
    return cut.fit() != Fit.NONE && showsAs(cut, typed) ? cut : otherwise;
  }

  /** Tries the text as a main title, then with a subtitle starting at each word in turn. */
  private Trial attempt(String text) {
    Trial plain = attempt(text, text.length());
    int end = nextBreak(text, 0);
    for (int words = 0;
        plain.fit() == Fit.NONE && end > 0 && words < MAX_MAIN_TITLE_WORDS;
        words++) {
      Trial split = attempt(text, end);
      if (split.fit() != Fit.NONE) {
        return split;
      }
      if (split.key() == null
          || !StringHelper.startsWith(split.key(), order.place(text.substring(0, end), end))) {
        break;
      }
      end = nextBreak(text, end + 1);
    }
    return plain;
  }

  private Trial attempt(String text, int mainEnd) {
    BytesRef place = order.place(text, mainEnd);
    BytesRef key = list.firstKey(place, null);
    Fit fit = key == null ? Fit.NONE : order.fit(key, place, text, mainEnd);
    if (fit == Fit.WHOLE_TITLE) {
      // Of titles that differ in accents alone, open at the one that was typed.
      BytesRef exact = order.key(text, mainEnd);
      if (exact.compareTo(key) > 0 && exact.equals(list.firstKey(exact, null))) {
        return new Trial(exact, exact, fit);
      }
    }
    return new Trial(place, key, fit);
  }

  /** Whether a title where the trial landed starts, article and all, with the typed letters. */
  private boolean showsAs(Trial trial, String typed) {
    BytesRef start = letters(typed);
    return trial.key() != null
        && list.titlesUnder(trial.key(), RECORDS_TO_CHECK).stream()
            .anyMatch(title -> StringHelper.startsWith(letters(title.text()), start));
  }

  private BytesRef letters(String text) {
    return order.place(text.replace(':', ' '), text.length());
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
