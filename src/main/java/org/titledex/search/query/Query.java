package org.titledex.search.query;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.index.Fields;
import org.titledex.index.TitleKeys;
import org.titledex.index.TitleWords;
import org.titledex.model.BadRequestException;
import org.titledex.text.forms.Analysis;
import org.titledex.text.words.Wording;
import org.titledex.text.words.Wording.Form;
import org.titledex.text.words.Wording.Word;

/**
 * What a reader typed, as words. Quotation marks ask for a phrase; nothing else is syntax.
 * Immutable.
 */
public final class Query {
  public static final int LONGEST = 2000;
  public static final int MOST_WORDS = 400;

  private static final String QUOTES = "\"“”„‟«»＂「」『』";

  /**
   * The words from {@code first} to {@code last} that a term stands for; {@code kind} is null for a
   * word's folded text.
   */
  public record Use(int first, int last, Wording.@Nullable FormKind kind) {}

  private final String text;
  private final Wording wording;
  private final List<Word> words;
  private final BitSet required = new BitSet();
  private final BitSet quoted = new BitSet();
  private final List<Condition> phrases = new ArrayList<>();
  private final Map<String, List<Use>> uses = new HashMap<>();
  private final List<List<BytesRef>> terms = new ArrayList<>();

  public Query(String text, Analysis analysis) {
    this.text = text;
    wording = analysis.ofQuery(text);
    words = wording.words();
    for (int i = 0; i < words.size(); i++) {
      terms.add(new ArrayList<>());
      addUse(words.get(i).folded(), new Use(i, i, null));
      required.set(i, !words.get(i).optional());
    }
    if (required.isEmpty()) {
      required.set(0, words.size());
    }
    for (Form form : wording.forms()) {
      addUse(form.term(), new Use(form.first(), form.last(), form.kind()));
    }
    findPhrases();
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

  public int requiredCount() {
    return required.cardinality();
  }

  public boolean hasOptionalWordNotIn(BitSet found) {
    int place = required.nextClearBit(0);
    while (place < size() && found.get(place)) {
      place = required.nextClearBit(place + 1);
    }
    return place < size();
  }

  public boolean isQuoted(int place) {
    return quoted.get(place);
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
    return new Condition.Has(Fields.WORD, terms.get(place));
  }

  /** A record has each of these words; null if there are none. */
  public @Nullable Condition hasAll(BitSet places) {
    return places.isEmpty()
        ? null
        : new Condition.All(
            places.stream()
                .boxed()
                // Long words are rare, and an engine can give up on the first word that it lacks.
                .sorted(Comparator.comparingInt(place -> -words.get(place).folded().length()))
                .map(this::has)
                .distinct()
                .toList());
  }

  /** A record has every word, and every phrase. */
  public Condition matches() {
    Condition all = hasAll(required);
    return all == null
        ? Condition.NOTHING
        : phrases.isEmpty() ? all : Condition.all(all, new Condition.All(phrases));
  }

  private void addUse(String term, Use use) {
    uses.computeIfAbsent(term, unused -> new ArrayList<>(1)).add(use);
    BytesRef bytes = new BytesRef(term);
    for (int i = use.first(); i <= use.last(); i++) {
      terms.get(i).add(bytes);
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
          List<String> phrase = folded(firstQuoted, next);
          phrases.add(
              Condition.any(
                  new Condition.Phrase(Fields.TITLE, phrase),
                  new Condition.Phrase(Fields.CONTEXT, phrase)));
          quoted.set(firstQuoted, next);
        }
        firstQuoted = firstQuoted < 0 ? next : -1;
      }
    }
  }
}
