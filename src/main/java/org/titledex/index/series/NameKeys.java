package org.titledex.index.series;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.titledex.model.SeriesEntry;
import org.titledex.numbering.Issn;
import org.titledex.text.filing.Filing;
import org.titledex.text.forms.Analysis;

/**
 * Turns the names of series into keys that ignore case, accents, punctuation and an article. A name
 * loses the article that a title of its record would. "Die Reihe (Bern) / Hans Amsel" gives:
 *
 * <pre>
 *                 in a German record           in an English one
 *   recorded      reihe bern hans amsel        die reihe bern hans amsel
 *   shortened     reihe hans amsel, reihe      die reihe hans amsel, die reihe
 *   withArticle   die reihe bern hans amsel
 * </pre>
 */
public final class NameKeys {
  /** Names are told apart by this many characters. */
  static final int LONGEST_NAME = 250;

  /** All the names of one form together; with a key, they must fit in a term. */
  private static final int LONGEST_CODE = 2000;

  private static final String ISSN_MARK = "\1";

  /** Stands in a form's code where a name starts to file, if that is not at its start. */
  private static final String FILES_FROM = "\2";

  private static final Pattern QUALIFIER = Pattern.compile(" ?\\((?:[^()]++|\\([^()]*+\\))*+\\)");

  private final Filing filing;
  private final Analysis analysis;

  public NameKeys(Filing filing, Analysis analysis) {
    this.filing = filing;
    this.analysis = analysis;
  }

  /** The key of an ISSN or of its start. Such keys come before those of all names. */
  public static String issnKey(String issn) {
    return ISSN_MARK + issn;
  }

  /** The ISSN that a key stands for, or null if it is a name's. */
  public static @Nullable String issnOf(String key) {
    return key.startsWith(ISSN_MARK) ? key.substring(1) : null;
  }

  /** Text that is said to be a key, made fit to look up. */
  public static String asKey(String text) {
    return plain(text);
  }

  /** The key of a name as it stands. */
  public String keyOf(String name) {
    String plain = plain(name);
    List<String> words = analysis.foldedWords(plain);
    return cut(words.isEmpty() ? plain : String.join(" ", words));
  }

  /** The key of a name without its article, in a record of these languages. */
  public String filingKeyOf(String name, List<String> languages) {
    return filingKeyOfMarked(marked(plain(name), languages));
  }

  /** The keys of a typed name: as it stands, and without an article of the default language. */
  public List<String> typedKeysOf(String name) {
    return Stream.of(keyOf(name), filingKeyOf(name, List.of())).distinct().toList();
  }

  /** The key of a name without what is an article in any language. */
  public String looseKeyOf(String name) {
    String plain = plain(name);
    String shortest = plain;
    for (String rest : isLetterAndWord(plain) ? List.<String>of() : filing.withoutArticle(plain)) {
      shortest = !rest.isBlank() && rest.length() < shortest.length() ? rest : shortest;
    }
    return keyOf(shortest);
  }

  /** Whether a name is that of a subseries, "Main. Sub", of the series with this key. */
  public boolean isSubseriesOf(String name, String key) {
    for (int at = name.indexOf(". "); at >= 0; at = name.indexOf(". ", at + 1)) {
      String main = name.substring(0, at);
      if (keyOf(main).equals(key) || looseKeyOf(main).equals(key)) {
        return true;
      }
    }
    return false;
  }

  /**
   * An entry's names as one text: two flags, the ISSN and the names, parted by tabs. With no
   * authorized name, a statement of responsibility tells namesakes apart, as a qualifier would.
   */
  public String code(SeriesEntry entry, boolean shared, List<String> languages) {
    Set<String> names = new LinkedHashSet<>();
    if (entry.authorizedName() != null) {
      names.add(plain(entry.authorizedName()));
      names.remove("");
    }
    boolean authorized = !names.isEmpty();
    names.add(plain(entry.name()));
    names.remove("");
    int before = names.size();
    if (entry.responsibility() != null && before > 0 && !entry.name().contains(" / ")) {
      names.add(plain(entry.name() + " / " + entry.responsibility()));
    }
    boolean headedBySecond = !authorized && names.size() > before;
    entry.otherNames().forEach(name -> names.add(plain(name)));
    names.remove("");
    String issn = entry.issn() == null ? null : Issn.normalize(entry.issn());
    if (names.isEmpty() && issn != null) {
      names.add(issn);
    }
    StringBuilder code = new StringBuilder();
    code.append(shared ? 's' : '-').append(authorized ? 'a' : headedBySecond ? 'r' : '-');
    code.append(issn == null ? "" : issn);
    for (String name : names) {
      if (code.length() + name.length() < LONGEST_CODE) {
        code.append('\t').append(marked(name, languages));
      }
    }
    return code.toString();
  }

  /** The form that a code stands for. It has no names if the entry had none. */
  public NameForm form(String code) {
    List<String> cells = List.of(code.split("\t", -1));
    List<String> marked = cells.subList(1, cells.size());
    String headed = marked.isEmpty() ? "" : marked.get(code.charAt(1) == 'r' ? 1 : 0);
    String heading = filingKeyOfMarked(headed);
    Set<String> recorded = new LinkedHashSet<>(List.of(heading));
    Set<String> shortened = new LinkedHashSet<>();
    Set<String> withArticle = new LinkedHashSet<>();
    Set<String> bare = new LinkedHashSet<>();
    for (String name : marked) {
      String shortest = filingKeyOfMarked(name);
      recorded.add(shortest);
      withArticle.add(keyOf(unmarked(name)));
      for (String shorter : shorterForms(name)) {
        String key = filingKeyOfMarked(shorter);
        Collections.addAll(shortened, key, keyOf(unmarked(shorter)));
        shortest = key.length() < shortest.length() ? key : shortest;
      }
      bare.add(shortest);
    }
    shortened.removeAll(recorded);
    withArticle.removeAll(recorded);
    shortened.removeAll(withArticle);
    return new NameForm(
        code,
        cells.get(0).length() > 2 ? cells.get(0).substring(2) : null,
        code.charAt(1) == 'a',
        code.charAt(0) == 's',
        marked.stream().map(NameKeys::unmarked).toList(),
        heading,
        keyOf(unmarked(headed)),
        List.copyOf(recorded),
        List.copyOf(shortened),
        List.copyOf(withArticle),
        List.copyOf(bare));
  }

  private String marked(String name, List<String> languages) {
    int cut = isLetterAndWord(name) ? 0 : filing.afterArticle(name, languages);
    return cut == 0 ? name : name.substring(0, cut) + FILES_FROM + name.substring(cut);
  }

  private static String unmarked(String name) {
    return name.replace(FILES_FROM, "");
  }

  private String filingKeyOfMarked(String name) {
    String rest = name.substring(name.indexOf(FILES_FROM) + 1);
    return keyOf(rest.isBlank() ? unmarked(name) : rest);
  }

  /** The "A" of "A series" is no article. */
  private static boolean isLetterAndWord(String name) {
    return name.indexOf(' ') == 1 && name.lastIndexOf(' ') == 1;
  }

  private static Set<String> shorterForms(String name) {
    Set<String> forms = new LinkedHashSet<>();
    String bare = name.indexOf('(') > 0 ? QUALIFIER.matcher(name).replaceAll("") : name;
    forms.add(bare);
    for (String mark : List.of(" / ", " : ")) {
      int at = bare.indexOf(mark);
      if (at > 0) {
        forms.add(bare.substring(0, at));
      }
    }
    forms.removeIf(form -> form.equals(name) || form.isBlank());
    return forms;
  }

  /** A name cut to length, without control characters or halves of characters. */
  private static String plain(String name) {
    String cut = cut(name.strip());
    for (int at = 0; at < cut.length(); at++) {
      if (cut.charAt(at) < ' ' || Character.isSurrogate(cut.charAt(at))) {
        return new String(cut.getBytes(UTF_8), UTF_8).replaceAll("\\p{Cntrl}", " ").strip();
      }
    }
    return cut;
  }

  private static String cut(String text) {
    if (text.length() <= LONGEST_NAME) {
      return text;
    }
    boolean midCharacter = Character.isHighSurrogate(text.charAt(LONGEST_NAME - 1));
    return text.substring(0, midCharacter ? LONGEST_NAME - 1 : LONGEST_NAME).strip();
  }
}
