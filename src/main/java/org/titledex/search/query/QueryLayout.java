package org.titledex.search.query;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.search.query.Padding.PaddingPhrase;
import org.titledex.text.forms.Analysis;
import org.titledex.text.words.Wording.Word;

/**
 * What punctuation and stock phrases say of a query's words before any record is seen. Immutable.
 *
 * <pre>
 * typed    Fang (Maximum Ride, #6) by James Patterson, 2nd ed. pdf
 * breaks  ^    ^             ^    ^  ^               ^       ^    ^
 * roles    plain, in brackets      author, plain       edition padding
 * </pre>
 */
public final class QueryLayout {
  /** The weight of an article or a preposition; that of an ordinary word is about 1. */
  public static final double LITTLE = 0.3;

  private static final double INITIAL = 0.2;
  private static final double CHARACTER = 0.55;
  private static final double NUMBER = 0.7;
  private static final int FIRST_IDEOGRAPHIC = 0x3040;
  private static final String BREAKING = ".,;:!?/|=()[]{}<>\"“”„«»–—、。，：；（）「」『』《》،؛";
  private static final Pattern LINK =
      Pattern.compile("(?i)(?:\\bhttps?://|\\bwww\\.|\\b10\\.\\d{4,9}/)\\S+");

  /** What a word is likely to be. Whatever its role, a title may still have it. */
  public enum WordRole {
    PLAIN,
    PADDING,
    /** Padding, or as likely a word of the title. */
    DOUBTFUL,
    /** The "by" before an author. */
    BYLINE,
    /** A numbered edition. */
    EDITION
  }

  private final Query query;
  private final double[] weights;
  private final WordRole[] roles;
  private final BitSet breaks = new BitSet();
  private final BitSet punctuated = new BitSet();
  private final BitSet bracketed = new BitSet();
  private final BitSet little = new BitSet();
  private @Nullable String edition;

  /** Lays out a query. */
  public QueryLayout(Query query, Padding padding, Analysis analysis) {
    this.query = query;
    weights = new double[query.size()];
    roles = new WordRole[query.size()];
    Arrays.fill(roles, WordRole.PLAIN);
    for (int i = 0; i < query.size(); i++) {
      little.set(i, query.word(i).optional() || analysis.isLittleWord(query.word(i).folded()));
      weights[i] = weightOf(query.word(i), little.get(i));
    }
    findPunctuation();
    findLinks();
    findPhrases(padding);
    if (plain().stream().allMatch(little::get)) {
      // "A novel" alone is a title.
      Arrays.fill(roles, WordRole.PLAIN);
      edition = null;
    }
    for (int i = 1; i < query.size(); i++) {
      breaks.set(i, breaks.get(i) || roles[i] != roles[i - 1]);
    }
  }

  /**
   * How much a word says of which title is meant. Long words are rare. Nothing is taken from the
   * index, so no record's score changes when others are added.
   */
  public static double weightOf(Word word, boolean little) {
    String folded = word.folded();
    if (word.optional()) {
      return INITIAL;
    } else if (little) {
      return LITTLE;
    } else if (Character.isDigit(folded.charAt(0))) {
      return NUMBER;
    } else if (folded.length() == 1) {
      return folded.charAt(0) >= FIRST_IDEOGRAPHIC ? CHARACTER : INITIAL;
    }
    return Math.min(1.25, 0.7 + 0.05 * folded.length());
  }

  public double weight(int place) {
    return weights[place];
  }

  public WordRole role(int place) {
    return roles[place];
  }

  public boolean isLittle(int place) {
    return little.get(place);
  }

  public boolean isBracketed(int place) {
    return bracketed.get(place);
  }

  /** Whether a title may plainly start or end before this place, which may be the query's end. */
  public boolean breaksBefore(int place) {
    return breaks.get(place);
  }

  /** Whether a full stop follows the word, as it does an abbreviation. */
  public boolean isDotted(int place) {
    return query.text().startsWith(".", query.word(place).end());
  }

  /** Whether nothing but a stop or a hyphen parts the word from the last, as in "Nat.forsch." */
  public boolean isFastened(int place) {
    return place > 0
        && query.word(place).start() == query.word(place - 1).end() + 1
        && ".-".indexOf(query.text().charAt(query.word(place).start() - 1)) >= 0;
  }

  /** The number of the edition that was typed, in digits. */
  public @Nullable String edition() {
    return edition;
  }

  /** The places of the words that are no stock phrase; a copy. */
  public BitSet plain() {
    BitSet plain = new BitSet();
    for (int i = 0; i < roles.length; i++) {
      plain.set(i, roles[i] == WordRole.PLAIN);
    }
    return plain;
  }

  private void findPunctuation() {
    String text = query.text();
    int depth = 0;
    for (int i = 0, at = 0; i < query.size(); at = query.word(i++).end()) {
      for (; at < query.word(i).start(); at++) {
        char mark = text.charAt(at);
        depth = Math.max(0, depth + (mark == '(' || mark == '[' ? 1 : 0));
        depth = Math.max(0, depth - (mark == ')' || mark == ']' ? 1 : 0));
        if (BREAKING.indexOf(mark) >= 0 || text.startsWith(" -", at)) {
          punctuated.set(i);
        }
      }
      bracketed.set(i, depth > 0);
    }
    if (bracketed.cardinality() == query.size()) {
      bracketed.clear();
    }
    punctuated.set(0);
    punctuated.set(query.size());
    breaks.or(punctuated);
  }

  private void findLinks() {
    if (query.text().indexOf('/') < 0 && !query.text().contains("www.")) {
      return;
    }
    for (Matcher link = LINK.matcher(query.text()); link.find(); ) {
      for (int i = 0; i < query.size(); i++) {
        if (query.word(i).start() >= link.start() && query.word(i).start() < link.end()) {
          roles[i] = WordRole.PADDING;
        }
      }
    }
  }

  private void findPhrases(Padding padding) {
    List<String> words = query.wording().folded();
    for (int i = 0; i < words.size(); i++) {
      for (PaddingPhrase phrase : padding.at(words, i)) {
        int end = i + phrase.words().size();
        WordRole role =
            roles[i] == WordRole.PLAIN && !query.isQuoted(i) ? roleOf(phrase, i, end) : null;
        if (role != null) {
          Arrays.fill(roles, i, end, role);
        }
      }
    }
  }

  private @Nullable WordRole roleOf(PaddingPhrase phrase, int from, int end) {
    boolean setOff = punctuated.get(from) && punctuated.get(end);
    return switch (phrase.kind()) {
      case PADDING -> WordRole.PADDING;
      case OPENING -> from == 0 ? WordRole.PADDING : null;
      case DOUBTFUL ->
          setOff && from > 0
              ? WordRole.PADDING
              : punctuated.get(from) || punctuated.get(end) ? WordRole.DOUBTFUL : null;
      case AUTHOR -> from > 0 && end < query.size() ? WordRole.BYLINE : null;
      case CITATION -> setOff && from > 0 ? WordRole.PADDING : null;
      case EDITION -> takeEdition(from - 1) || takeEdition(end) ? WordRole.EDITION : null;
    };
  }

  private boolean takeEdition(int place) {
    String number = place < 1 || place >= query.size() ? null : query.numberAt(place);
    if (number == null || number.length() > 2) {
      return false;
    }
    edition = number;
    roles[place] = WordRole.EDITION;
    return true;
  }
}
