package org.titledex.search.query;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.index.Fields;
import org.titledex.index.StandardNumbers;
import org.titledex.index.TitleKeys;
import org.titledex.index.TitleWords;
import org.titledex.model.BadRequestException;
import org.titledex.text.forms.Analysis;
import org.titledex.text.words.Wording;
import org.titledex.text.words.Wording.Form;
import org.titledex.text.words.Wording.Word;

/**
 * What a reader typed, as words. Quotation marks ask for a phrase, and a closing {@code *} for any
 * ending; nothing else is syntax. Immutable.
 */
public final class Query {
  public static final int LONGEST = 2000;
  public static final int MOST_WORDS = 400;

  /** Fewer letters start so much of the dictionary that their cost grows with the catalog. */
  public static final int SHORTEST_START = 3;

  /** So many words, or a phrase so long, tell records apart; more would pass an engine's limits. */
  private static final int MOST_LOOKED_UP = 40;

  private static final int USUAL_FORMS = 32;
  private static final int MOST_PHRASES = 6;
  private static final int MOST_CODES = 4;
  private static final int SHORTEST_TRUNCATED = 2;
  private static final Pattern CODE =
      Pattern.compile("(?<!\\S)(?=\\S*[/\\d])[\\p{L}\\d]+(?:[/.:_-][\\p{L}\\d]+)+");
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final String QUOTES = "\"“”„‟«»＂「」『』";

  /**
   * The words from {@code first} to {@code last} that a term stands for; {@code kind} is null for a
   * word's folded text.
   */
  public record Use(int first, int last, Wording.@Nullable FormKind kind) {}

  /** The words from {@code first} to {@code last} may be a reference code, or the start of one. */
  public record TypedCode(int first, int last, List<BytesRef> keys) {}

  private final String text;
  private final Wording wording;
  private final List<Word> words;
  private final BitSet required = new BitSet();
  private final BitSet quoted = new BitSet();
  private final List<Condition> phrases = new ArrayList<>();
  private final Map<String, List<Use>> uses;
  private final List<List<BytesRef>> terms = new ArrayList<>();

  private final List<List<BytesRef>> sharedTerms = new ArrayList<>();
  private final List<TypedCode> codes = new ArrayList<>();
  private final List<Condition> wordConditions = new ArrayList<>();
  private final boolean truncated;
  private final Condition matches;

  public Query(String text, Analysis analysis) {
    this.text = text;
    wording = analysis.ofQuery(text);
    words = wording.words();
    uses = new HashMap<>(2 * (words.size() + wording.forms().size()));
    for (int i = 0; i < words.size(); i++) {
      terms.add(new ArrayList<>(USUAL_FORMS));
      sharedTerms.add(new ArrayList<>(0));
      if (!words.get(i).bound()) {
        addUse(words.get(i).folded(), new Use(i, i, null));
      }
      required.set(i, !words.get(i).optional());
    }
    if (required.isEmpty()) {
      required.set(0, words.size());
    }
    for (Form form : wording.forms()) {
      addUse(form.term(), new Use(form.first(), form.last(), form.kind()));
    }
    findPhrases();
    findCodes();
    truncated = endsInStar();
    for (int i = 0; i < words.size(); i++) {
      wordConditions.add(conditionOf(i));
    }
    matches = findMatches();
  }

  /** A query as it comes from a reader, refused if it is past the limits. */
  public static Query typed(String text, Analysis analysis) {
    refuseIfLong("q", text);
    Query query = new Query(text, analysis);
    if (query.size() > MOST_WORDS) {
      throw new BadRequestException("q", "has more than " + MOST_WORDS + " words");
    }
    return query;
  }

  public static void refuseIfLong(String parameter, @Nullable String text) {
    if (text != null && text.length() > LONGEST) {
      throw new BadRequestException(parameter, "is longer than " + LONGEST + " characters");
    }
  }

  public String text() {
    return text;
  }

  public Wording wording() {
    return wording;
  }

  public int size() {
    return words.size();
  }

  public Word word(int place) {
    return words.get(place);
  }

  /** The places of the words that a record must have; a copy. */
  public BitSet required() {
    return (BitSet) required.clone();
  }

  public boolean isRequired(int place) {
    return required.get(place);
  }

  public boolean isQuoted(int place) {
    return quoted.get(place);
  }

  public boolean hasQuotes() {
    return !quoted.isEmpty();
  }

  /** Whether a star asks for every word that starts as this one does. */
  public boolean isTruncated(int place) {
    return truncated && place == size() - 1;
  }

  public List<TypedCode> codes() {
    return codes;
  }

  /** The text that was typed for the words from one place to another, both included. */
  public String typedText(int first, int last) {
    return text.substring(word(first).start(), word(last).end());
  }

  /** The number that one word stands for, in digits: "2" for "second" or "2nd". */
  public @Nullable String numberAt(int place) {
    return numberIn(wording, place);
  }

  /** The same for a word of any text. */
  public static @Nullable String numberIn(Wording wording, int place) {
    Matcher digits = DIGITS.matcher(wording.words().get(place).folded());
    if (digits.lookingAt()) {
      return digits.group();
    }
    for (Form form : wording.forms()) {
      if (form.kind() == Wording.FormKind.NUMBER
          && form.first() == place
          && digits.reset(form.term()).lookingAt()) {
        return digits.group();
      }
    }
    return null;
  }

  public boolean hasCommaAfter(int place) {
    return text.startsWith(",", words.get(place).end());
  }

  /** Whether a title starts with this very text, case and spacing aside. */
  public boolean isWrittenAs(String title) {
    return unspaced(title).startsWith(unspaced(text));
  }

  /** Whether the text starts with this very name, case and spacing aside. */
  public boolean startsWithName(String name) {
    return unspaced(text).startsWith(unspaced(name));
  }

  private static String unspaced(String text) {
    return text.replace(" ", "").toLowerCase(Locale.ROOT);
  }

  /** The folded text of the required words from one place up to another. */
  public List<String> folded(int from, int to) {
    return TitleWords.required(words.subList(from, to));
  }

  /**
   * The keys, but for that of a preferred title as typed, of the titles that are the whole query.
   */
  public List<BytesRef> otherWholeKeys() {
    List<String> converted = TitleWords.converted(wording, 0, size());
    BytesRef typed = TitleKeys.whole(folded(0, size()), false);
    return converted == null
        ? List.of(typed)
        : List.of(typed, TitleKeys.whole(converted, true), TitleKeys.whole(converted, false));
  }

  public List<Use> usesOf(String term) {
    return uses.getOrDefault(term, List.of());
  }

  /** A record has the word at this place in some form. */
  public Condition has(int place) {
    return wordConditions.get(place);
  }

  /** The folded word and its other forms. */
  public List<BytesRef> termsOf(int place) {
    return terms.get(place);
  }

  /** The forms that the word has together with its neighbours: "groundwater" for "ground". */
  public List<BytesRef> sharedTermsOf(int place) {
    return sharedTerms.get(place);
  }

  /** Whether a record that {@link #matches} is sure to have every word. */
  public boolean isLookedUpWhole() {
    return size() <= MOST_LOOKED_UP && phrases.size() < MOST_PHRASES;
  }

  /** A record has every word, and every phrase. */
  public Condition matches() {
    return matches;
  }

  private Condition findMatches() {
    Set<String> seen = new HashSet<>();
    List<Integer> places = new ArrayList<>();
    for (int i = required.nextSetBit(0); i >= 0; i = required.nextSetBit(i + 1)) {
      places.add(i);
    }
    // Long words are rare, and an engine can give up on the first word that it lacks.
    places.sort(Comparator.comparingInt(place -> -words.get(place).folded().length()));
    List<Condition> all = new ArrayList<>();
    for (int place : places) {
      boolean repeated = !seen.add(word(place).folded()) && all.contains(has(place));
      if (!repeated && all.size() < MOST_LOOKED_UP) {
        all.add(has(place));
      }
    }
    all.addAll(phrases);
    return all.isEmpty() ? Condition.NOTHING : new Condition.All(all);
  }

  /** A word's own terms stay apart from its neighbours', so that an engine knows them again. */
  private Condition conditionOf(int place) {
    List<Condition> ways = new ArrayList<>(2);
    for (List<BytesRef> some : List.of(terms.get(place), sharedTerms.get(place))) {
      if (!some.isEmpty()) {
        ways.add(new Condition.Has(Fields.WORD, some));
      }
    }
    if (isTruncated(place)) {
      ways.add(new Condition.Prefix(Fields.WORD, word(place).folded()));
    }
    for (TypedCode code : codes) {
      if (code.first() <= place && place <= code.last()) {
        ways.add(new Condition.Has(Fields.NUMBER, code.keys()));
      }
    }
    return Condition.any(ways);
  }

  private boolean endsInStar() {
    return size() > 0
        && word(size() - 1).folded().length() >= SHORTEST_TRUNCATED
        && text.substring(word(size() - 1).end()).strip().equals("*");
  }

  private void findCodes() {
    if (text.chars().noneMatch(sign -> sign == '/' || (sign >= '0' && sign <= '9'))) {
      return;
    }
    for (Matcher code = CODE.matcher(text); codes.size() < MOST_CODES && code.find(); ) {
      int[] places =
          IntStream.range(0, size())
              .filter(i -> word(i).start() >= code.start() && word(i).start() < code.end())
              .toArray();
      if (places.length > 0) {
        List<BytesRef> keys = new ArrayList<>();
        keys.add(StandardNumbers.startKey(StandardNumbers.partsOf(code.group())));
        StandardNumbers.formsOf(code.group()).forEach(form -> keys.add(StandardNumbers.key(form)));
        codes.add(new TypedCode(places[0], places[places.length - 1], keys));
      }
    }
  }

  private void addUse(String term, Use use) {
    List<Use> others = uses.putIfAbsent(term, List.of(use));
    if (others != null) {
      List<Use> all = others.size() == 1 ? new ArrayList<>(others) : others;
      all.add(use);
      uses.put(term, all);
    }
    BytesRef bytes = new BytesRef(term);
    for (int i = use.first(); i <= use.last(); i++) {
      (use.first() == use.last() ? terms : sharedTerms).get(i).add(bytes);
    }
  }

  /** A mark without a partner, or inside a word as in Hebrew abbreviations, is only punctuation. */
  private void findPhrases() {
    int firstQuoted = -1;
    int next = 0;
    for (int at = 0; at < text.length(); at++) {
      while (next < size() && words.get(next).end() <= at) {
        next++;
      }
      boolean inWord = next < size() && words.get(next).start() <= at;
      if (QUOTES.indexOf(text.charAt(at)) >= 0 && !inWord) {
        if (firstQuoted >= 0 && firstQuoted < next) {
          if (phrases.size() < MOST_PHRASES) {
            phrases.add(phrase(firstQuoted, Math.min(next, firstQuoted + MOST_LOOKED_UP)));
          }
          quoted.set(firstQuoted, next);
        }
        firstQuoted = firstQuoted < 0 ? next : -1;
      }
    }
  }

  private Condition phrase(int from, int to) {
    List<Condition> ways = new ArrayList<>();
    for (List<String> run : TitleWords.runs(wording, from, to)) {
      ways.add(new Condition.Phrase(Fields.TITLE, run));
      ways.add(new Condition.Phrase(Fields.CONTEXT, run));
    }
    return new Condition.Any(ways);
  }
}
