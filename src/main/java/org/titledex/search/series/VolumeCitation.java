package org.titledex.search.series;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.titledex.engine.Keys;
import org.titledex.numbering.Numbering;
import org.titledex.numbering.Numberings;

/** One way to read text as the name of a series and then a number. */
record VolumeCitation(String name, String written, Numbering number) {
  private static final int MOST_WORDS_IN_NUMBER = 8;
  private static final int LONGEST = 400;

  /**
   * Every way, the shortest number first; none if the text does not end in a number. "Papers v. 10"
   * gives "Papers v." with 10, and "Papers" with "v. 10".
   */
  static List<VolumeCitation> in(String typed, Numberings numberings) {
    String text = typed.length() > LONGEST ? "" : typed.strip();
    int start = startOfLastWord(text, text.length());
    List<VolumeCitation> citations = new ArrayList<>();
    if (start == 0 || !endsInNumber(text, start, numberings)) {
      return citations;
    }
    for (int words = 0; start > 0 && words < MOST_WORDS_IN_NUMBER; words++) {
      Numbering number = numberings.parse(text.substring(start));
      if (number.isReadable()) {
        citations.add(new VolumeCitation(text.substring(0, start), text.substring(start), number));
      }
      start = number.unknownWords() > 0 ? 0 : startOfLastWord(text, start);
    }
    return citations;
  }

  /**
   * The keys of this number under the start of a series' keys. A word that is no caption must be
   * part of the number: "Marsh library history 10" cites no volume of "Marsh library".
   */
  List<BytesRef> keysUnder(BytesRef start) {
    List<BytesRef> queries = number.queries();
    return queries.subList(0, number.unknownWords() > 0 ? 1 : queries.size() - 1).stream()
        .map(term -> Keys.join(start, term))
        .toList();
  }

  /** The last word is a value, or the caption of one: "3. Band". */
  private static boolean endsInNumber(String text, int lastWord, Numberings numberings) {
    int wordBefore = startOfLastWord(text, lastWord);
    return numberings.canEndNumber(text.substring(lastWord))
        || (wordBefore > 0 && Character.isDigit(text.charAt(wordBefore)));
  }

  private static int startOfLastWord(String text, int end) {
    int at = end;
    while (at > 0 && partsWords(text.charAt(at - 1))) {
      at--;
    }
    while (at > 0 && !partsWords(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  private static boolean partsWords(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == ';' || c == '#';
  }
}
