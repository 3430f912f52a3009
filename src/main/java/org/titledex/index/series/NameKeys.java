package org.titledex.index.series;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.model.SeriesEntry;
import org.titledex.numbering.Issn;
import org.titledex.text.filing.Filing;
import org.titledex.text.forms.Analysis;

/** Turns the names of series into keys that ignore case, accents, punctuation and an article. */
public final class NameKeys {
  /** Names are told apart by this many characters. */
  private static final int LONGEST_NAME = 250;

  /** All the names of one form together; with a key, they must fit in a term. */
  private static final int LONGEST_CODE = 2000;

  private static final String ISSN_MARK = "\1";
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

  /** The key of a name without its article. The "A" of "A series" is none. */
  public String filingKeyOf(String name) {
    String plain = plain(name);
    String shortest = plain;
    for (String rest : filing.withoutArticle(plain)) {
      boolean letterAndWord = plain.indexOf(' ') == 1 && plain.lastIndexOf(' ') == 1;
      if (!letterAndWord && !rest.isBlank() && rest.length() < shortest.length()) {
        shortest = rest;
      }
    }
    return keyOf(shortest);
  }

  /** Whether a name is that of a subseries, "Main. Sub", of the series with this key. */
  public boolean isSubseriesOf(String name, String key) {
    for (int at = name.indexOf(". "); at >= 0; at = name.indexOf(". ", at + 1)) {
      if (filingKeyOf(name.substring(0, at)).equals(key)) {
        return true;
      }
    }
    return false;
  }

  /**
   * An entry's names as one text: two flags, the ISSN and the names, parted by tabs. With no
   * authorized name, a statement of responsibility tells namesakes apart, as a qualifier would.
   */
  public static String code(SeriesEntry entry, boolean shared) {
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
        code.append('\t').append(name);
      }
    }
    return code.toString();
  }

  /** The form that a code stands for. It has no names if the entry had none. */
  public NameForm form(String code) {
    List<String> cells = List.of(code.split("\t", -1));
    List<String> names = cells.subList(1, cells.size());
    String heading = names.isEmpty() ? "" : filingKeyOf(names.get(code.charAt(1) == 'r' ? 1 : 0));
    Set<String> recorded = new LinkedHashSet<>(List.of(heading));
    Set<String> shortened = new LinkedHashSet<>();
    Set<String> withArticle = new LinkedHashSet<>();
    for (String name : names) {
      recorded.add(filingKeyOf(name));
      withArticle.add(keyOf(name));
      shorterForms(name).forEach(shorter -> shortened.add(filingKeyOf(shorter)));
    }
    shortened.removeAll(recorded);
    withArticle.removeAll(recorded);
    withArticle.removeAll(shortened);
    return new NameForm(
        code,
        cells.get(0).length() > 2 ? cells.get(0).substring(2) : null,
        code.charAt(1) == 'a',
        code.charAt(0) == 's',
        names,
        heading,
        List.copyOf(recorded),
        List.copyOf(shortened),
        List.copyOf(withArticle));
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
