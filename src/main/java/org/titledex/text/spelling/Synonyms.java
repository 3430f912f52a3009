package org.titledex.text.spelling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;
import org.titledex.text.Lazy;
import org.titledex.text.words.Forms;
import org.titledex.text.words.WordAnalyzer;
import org.titledex.text.words.Wording.FormKind;

/**
 * Lets the words and phrases of one line of {@code analyzers/synonyms/} meet, by giving each the
 * term of the first.
 *
 * <pre>
 *   saint, st                     "St. Ives" gets saint and street, "Saint Ives" needs nothing,
 *   street, st                    and "Ives Street" is not found by "saint"
 *   world war 2, wwii, ww2        "WWII" and "World War 2" both get worldwar2
 * </pre>
 */
public final class Synonyms {
  /** A shorter word is an abbreviation, which has no plural and whose meaning is not stemmed. */
  private static final int SHORTEST_INFLECTED = 4;

  /** Letters from here on are of other scripts than Latin. */
  private static final char GREEK = 0x370;

  /**
   * One member of a line.
   *
   * @param next the words of which one must follow, if any; "#" is a number
   */
  private record Synonym(
      List<String> words,
      Lazy<String> term,
      boolean needsPeriod,
      boolean needsCapitals,
      List<String> next) {
    boolean isInflected() {
      return !needsPeriod
          && !needsCapitals
          && next.isEmpty()
          && words.get(words.size() - 1).length() >= SHORTEST_INFLECTED;
    }
  }

  private record WrittenSynonym(String text, Lazy<String> term, Row row) {}

  private final WordAnalyzer analyzer;

  /** By first word. The two are apart because folding the second loads large tables. */
  private final Map<String, List<Synonym>> inLatin;

  private final Lazy<Map<String, List<Synonym>>> inOtherScripts;

  public Synonyms(Rules rules, WordAnalyzer analyzer) {
    this.analyzer = analyzer;
    List<WrittenSynonym> latin = new ArrayList<>();
    List<WrittenSynonym> others = new ArrayList<>();
    for (String file : rules.filesIn("analyzers/synonyms")) {
      for (Row row : rules.rows(file)) {
        String[] members =
            String.join(" ", row.cells()).replace('，', ',').replace('、', ',').split(",", -1);
        if (members.length < 2) {
          throw row.fault("expected two or more words or phrases, parted by commas");
        }
        String first = withoutContext(members[0]);
        Lazy<String> term = new Lazy<>(() -> String.join("", analyzer.folded(first)));
        for (String member : members) {
          String text = member.strip();
          boolean isLatin = text.isEmpty() || text.charAt(0) < GREEK;
          (isLatin ? latin : others).add(new WrittenSynonym(text, term, row));
        }
      }
    }
    inLatin = byFirstWord(latin);
    inOtherScripts = new Lazy<>(() -> byFirstWord(others));
  }

  public void addTo(Forms forms) {
    for (int first = 0; first < forms.size(); first++) {
      for (Synonym synonym : startingWith(forms.folded(first))) {
        int last = first + synonym.words().size() - 1;
        if (!fits(synonym, forms, first, last)) {
          continue;
        }
        if (synonym.isInflected() && first == last) {
          forms.addWord(synonym.term().get(), first, last);
        } else {
          forms.add(synonym.term().get(), first, last, FormKind.SPELLING);
        }
      }
      addWithLettersNamed(forms, first);
    }
  }

  private List<Synonym> startingWith(String word) {
    List<Synonym> found = inLatin.get(word);
    if (found == null && word.charAt(0) >= GREEK) {
      found = inOtherScripts.get().get(word);
    }
    return found == null ? List.of() : found;
  }

  private static boolean fits(Synonym synonym, Forms forms, int first, int last) {
    for (int i = first + 1; i <= last; i++) {
      if (i == forms.size() || !forms.folded(i).equals(synonym.words().get(i - first))) {
        return false;
      }
    }
    int end = forms.words.get(last).end();
    return (!synonym.needsPeriod() || forms.text.startsWith(".", end))
        && (!synonym.needsCapitals()
            || forms.isQuery()
            || Character.isUpperCase(forms.text.charAt(end - 1)))
        && (synonym.next().isEmpty() || isFollowed(forms, last, synonym.next()))
        && !(first == last && isWordOfItsLanguage(forms, first));
  }

  private static boolean isFollowed(Forms forms, int word, List<String> next) {
    if (word + 1 == forms.size()) {
      return false;
    }
    String folded = forms.folded(word + 1);
    return next.contains(folded)
        || (next.contains("#")
            && (Compounds.isDigit(folded.charAt(0)) || folded.matches("[ivx]{1,6}")));
  }

  /** Among Greek words, η is an article and not the letter eta. */
  private static boolean isWordOfItsLanguage(Forms forms, int word) {
    if (forms.folded(word).length() > 1 || forms.folded(word).charAt(0) < GREEK) {
      return false;
    }
    for (int i = Math.max(0, word - 1); i <= Math.min(forms.size() - 1, word + 1); i++) {
      if (forms.folded(i).length() > 1
          && forms.initial(i).script() == forms.initial(word).script()) {
        return true;
      }
    }
    return false;
  }

  /** "TNFα" as "tnfalpha". */
  private void addWithLettersNamed(Forms forms, int word) {
    String folded = forms.folded(word);
    int foreign = 0;
    for (int at = 0; at < folded.length(); at++) {
      foreign += folded.charAt(at) >= GREEK ? 1 : 0;
    }
    if (foreign == 0 || foreign == folded.length() || foreign > 2) {
      return;
    }
    StringBuilder named = new StringBuilder();
    for (int at = 0; at < folded.length(); at++) {
      String letter = folded.substring(at, at + 1);
      List<Synonym> names = letter.charAt(0) < GREEK ? List.of() : startingWith(letter);
      named.append(names.isEmpty() ? letter : names.get(0).term().get());
    }
    forms.add(named.toString(), word, word, FormKind.SPELLING);
  }

  private Map<String, List<Synonym>> byFirstWord(List<WrittenSynonym> members) {
    Map<String, List<Synonym>> byWord = new HashMap<>();
    for (WrittenSynonym member : members) {
      Synonym synonym = read(member);
      for (Synonym one :
          synonym.isInflected() ? List.of(synonym, plural(synonym)) : List.of(synonym)) {
        byWord.computeIfAbsent(one.words().get(0), unused -> new ArrayList<>(1)).add(one);
      }
    }
    return byWord;
  }

  private Synonym read(WrittenSynonym member) {
    String text = withoutContext(member.text());
    String context = member.text().substring(text.length()).strip();
    // Most members are plain, and all are read before the first search.
    List<String> words = isPlain(text) ? List.of(text.split(" ", -1)) : analyzer.folded(text);
    if (words.isEmpty() || !(context.isEmpty() || context.endsWith("]"))) {
      throw member
          .row()
          .fault("expected words, then perhaps [what follows], not \"" + member.text() + "\"");
    }
    List<String> next = new ArrayList<>(analyzer.letters.bareWords(context));
    if (context.contains("#")) {
      next.add("#");
    }
    boolean capitals =
        text.length() > 1
            && Character.isUpperCase(text.charAt(0))
            && text.chars().allMatch(Character::isUpperCase);
    return new Synonym(
        words, member.term(), words.size() == 1 && text.endsWith("."), capitals, next);
  }

  private static boolean isPlain(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) != ' ' && (text.charAt(at) < 'a' || text.charAt(at) > 'z')) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static Synonym plural(Synonym singular) {
    List<String> words = new ArrayList<>(singular.words());
    words.set(words.size() - 1, words.get(words.size() - 1) + "s");
    return new Synonym(
        words, new Lazy<>(() -> singular.term().get() + "s"), false, false, List.of());
  }

  private static String withoutContext(String member) {
    int bracket = member.indexOf('[');
    return (bracket < 0 ? member : member.substring(0, bracket)).strip();
  }
}
