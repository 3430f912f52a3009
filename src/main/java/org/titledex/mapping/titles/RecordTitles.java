package org.titledex.mapping.titles;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Literal;
import org.titledex.mapping.members.Family;
import org.titledex.mapping.titles.TitleForm.PartRole;
import org.titledex.mapping.values.Agents;
import org.titledex.mapping.values.Findings;
import org.titledex.mapping.values.NameSimilarity;
import org.titledex.mapping.values.Texts;
import org.titledex.model.Provenance;
import org.titledex.model.SeriesEntry;
import org.titledex.model.Title;
import org.titledex.model.TitleKind;
import org.titledex.text.Languages;
import org.titledex.text.TitleText;
import org.titledex.text.filing.Filing;

/**
 * The titles of one record: files them, lists repeats once and chooses the preferred one.
 *
 * <pre>
 * Work      "The weir"              Instance 1  "The weir : a novel", cover title "Weir"
 * Hub       "Weir. French"          Instance 2  "The weir : a novel."
 * </pre>
 *
 * Each form of each title becomes a {@link TitleCandidate}. The two Instances' titles are one. The
 * Work's has the best claim, but gives way to that fuller form of itself, which takes over the
 * claim. So the list is "The weir : a novel", the variant "Weir" and the uniform "Weir. French".
 */
public final class RecordTitles {
  /** The most characters of a main title or of any other part. */
  static final int LONGEST = 4000;

  private static final int MOST = 1000;
  private static final int MOST_READ = 20 * MOST;
  private static final int FULLER_FORMS_TRIED = 50;

  /** What all records file their titles with. */
  public record Filer(Filing filing, Languages languages, TitleMender mender) {}

  private final Filer filer;
  private final List<String> languages;
  private final Findings findings;
  private final List<TitleCandidate> candidates = new ArrayList<>();
  private final Family family;
  private final List<String> responsibility = new ArrayList<>(0);
  private @Nullable String label;

  public RecordTitles(Filer filer, Family family, List<String> languages, Findings findings) {
    this.family = family;
    this.filer = filer;
    this.languages = languages;
    this.findings = findings;
  }

  /** Adds a member's own titles, but for those that name its series or only help to sort. */
  public void addAll(List<TitleDraft> titles, Family.Relative bearer) {
    for (TitleDraft title : titles) {
      if (title.otherUse == null) {
        title.bearer = bearer.node();
        title.level = bearer.level();
        title.forms.forEach(form -> form.untidy().forEach(findings::checkText));
        List<TitleDraft> parallels = new ArrayList<>(0);
        title.forms =
            title.forms.stream().map(form -> titleProper(form, title, parallels)).toList();
        add(title);
        parallels.forEach(this::add);
      }
    }
  }

  /** Adds a title that the record has from something else: a work that it contains, say. */
  public void addBorrowed(TitleDraft title, TitleKind kind) {
    title.kind = kind;
    add(title);
  }

  /** Calls a volume that has no title by its series and number. */
  public void supply(SeriesEntry series) {
    supply(
        series.name()
            + (series.number() == null || series.uncertain() ? "" : " ; " + series.number()));
  }

  /** Gives a record that has no title something to be called by. */
  public void supply(String text) {
    TitleDraft title =
        new TitleDraft(List.of(TitleForm.of(new Literal(text, null))), TitleKind.MAIN);
    title.provenance = new Provenance(List.of("supplied"), List.of(), List.of(), null, null);
    add(title);
  }

  /** Of titles that otherwise tie, prefers one that the resource's label holds. */
  public void favour(@Nullable String resourceLabel) {
    label = resourceLabel;
  }

  /** Whether the text is a fuller, shorter or slightly different form of the first title. */
  public boolean hasOneLike(String text) {
    String first = candidates.get(0).main.text();
    return text.equals(first)
        || NameSimilarity.of(NameSimilarity.words(text), NameSimilarity.words(first)) > 0.8;
  }

  /** Whether the text holds one of the titles. */
  public boolean hasOneIn(String text) {
    return candidates.stream().anyMatch(title -> text.contains(title.text));
  }

  /** Whether it has titles, and none has a letter or is declared preferred. */
  public boolean areBareNumbers() {
    return !candidates.isEmpty()
        && candidates.stream()
            .allMatch(
                title ->
                    !title.isDeclared() && title.text.codePoints().noneMatch(Character::isLetter));
  }

  /** Makes variants of the titles so far. */
  public void demote() {
    for (TitleCandidate title : candidates) {
      title.demote();
    }
  }

  /** The statements of responsibility that were taken out of its titles. */
  public List<String> responsibility() {
    return responsibility;
  }

  public boolean isEmpty() {
    return candidates.isEmpty();
  }

  /** The titles, the preferred one first. To be called once. */
  public List<Title> inOrder() {
    List<TitleCandidate> listed = candidates;
    if (candidates.size() > 1) {
      candidates.forEach(title -> title.support = supportOf(title));
      candidates.sort(TitleCandidate.PREFERENCE);
      listed = withoutShortForms(withoutRepeats(candidates));
      listed.sort(TitleCandidate.PREFERENCE);
      reportRivals(listed);
    }
    TitleCandidate preferred = listed.get(0);
    List<Title> titles = new ArrayList<>(listed.size());
    for (TitleCandidate title : listed) {
      // Beside a declared preferred title, a plain one is a variant.
      boolean outranked =
          title.draft.kind == TitleKind.MAIN
              && preferred.isDeclared()
              && !title.isDeclared()
              && Objects.equals(title.draft.bearer, preferred.draft.bearer);
      titles.add(title.toTitle(titles.isEmpty(), outranked ? TitleKind.VARIANT : title.draft.kind));
    }
    return findings.capped(titles, MOST, "titles");
  }

  /** A title in one string, without what ISBD puts after it. */
  private TitleForm titleProper(TitleForm form, TitleDraft title, List<TitleDraft> others) {
    String statement = form.statement();
    if (statement == null || !(statement.contains(" / ") || statement.contains(" = "))) {
      return form;
    }
    int slash =
        filer
            .mender()
            .responsibilityAt(
                statement,
                () ->
                    family.nodes().stream()
                        .flatMap(node -> Agents.allNames(node).stream())
                        .toList());
    if (slash < statement.length()) {
      responsibility.add(TitleText.clean(statement.substring(slash + " / ".length())));
      findings.add(
          Findings.Rule.UNTIDY_TEXT,
          Findings.quoted(statement) + " holds a statement of responsibility");
    }
    List<String> parallels = filer.mender().parallels(statement.substring(0, slash));
    for (String parallel : parallels.subList(1, parallels.size())) {
      TitleKind kind = title.kind == TitleKind.MAIN ? TitleKind.PARALLEL : title.kind;
      others.add(title.with(List.of(TitleForm.of(new Literal(parallel, null))), kind));
      findings.add(
          Findings.Rule.UNTIDY_TEXT, Findings.quoted(statement) + " holds a parallel title");
    }
    return form.restated(parallels.get(0));
  }

  private void add(TitleDraft title) {
    int first = candidates.size();
    if (first >= MOST_READ && !title.declaredPreferred) {
      return;
    }
    String fault = null;
    int faults = 0;
    for (TitleForm form : title.forms) {
      String language =
          form.language() == null ? null : filer.languages().normalize(form.language());
      Filing.Hints hints =
          new Filing.Hints(
              form.nonSortElement(), form.counts(), form.sortForm(), language, languages);
      String given = findings.capped(form.main(), LONGEST, "a title");
      String mended = filer.mender().main(given, hints);
      if (title.bearer != null && !mended.equals(given)) {
        findings.add(
            Findings.Rule.UNTIDY_TEXT,
            Findings.quoted(given) + " is read as " + Findings.quoted(mended));
      }
      Filing.Filed main = filer.filing().file(mended, hints);
      List<TitleForm.Part> parts = new ArrayList<>(shortened(form.cleanParts()));
      parts.replaceAll(part -> new TitleForm.Part(part.role(), filer.mender().part(part.text())));
      TitleCandidate candidate =
          new TitleCandidate(title, form, candidates.size() - first, main, parts, language);
      if (!candidate.text.isEmpty()) {
        candidates.add(candidate);
      }
      if (main.fault() != null) {
        fault = fault != null ? fault : Findings.quoted(main.text()) + ": " + main.fault();
        faults++;
      }
    }
    if (title.bearer != null && candidates.size() == first) {
      findings.add(Findings.Rule.EMPTY_TITLE, "a title has no text");
    }
    // A count that suits either script of a pair is no fault.
    if (title.bearer != null && fault != null && faults == title.forms.size()) {
      findings.add(Findings.Rule.NON_SORT_COUNT, fault);
    }
    pair(candidates.subList(first, candidates.size()));
  }

  private List<TitleForm.Part> shortened(List<TitleForm.Part> parts) {
    int length = 0;
    for (int i = 0; i < parts.size(); i++) {
      TitleForm.Part part = parts.get(i);
      if (length + part.text().length() >= LONGEST) {
        findings.add(
            Findings.Rule.LIMIT, "the parts of a title are cut at " + LONGEST + " characters");
        List<TitleForm.Part> kept = new ArrayList<>(parts.subList(0, i));
        kept.add(new TitleForm.Part(part.role(), Texts.cut(part.text(), LONGEST - length)));
        return kept;
      }
      length += part.text().length();
    }
    return parts;
  }

  private static void pair(List<TitleCandidate> forms) {
    for (int i = 1; i < forms.size(); i++) {
      if (forms.get(i).original != forms.get(0).original && !forms.get(i).isReading) {
        forms.get(i).pair = forms.get(0);
        forms.get(0).pair = forms.get(0).pair != null ? forms.get(0).pair : forms.get(i);
      }
    }
  }

  private int supportOf(TitleCandidate title) {
    String language = title.language == null ? "" : Languages.primary(title.language);
    boolean own = !languages.isEmpty() && Languages.primary(languages.get(0)).equals(language);
    boolean labelled = label != null && label.contains(title.main.filing());
    return (own ? 8 : 0) + (labelled ? 4 : 0) + (language.equals("en") ? 1 : 0);
  }

  /** A key title is a name in its own right, even when it reads like the title proper. */
  private static List<TitleCandidate> withoutRepeats(List<TitleCandidate> titles) {
    Map<String, TitleCandidate> listed = new LinkedHashMap<>();
    for (TitleCandidate title : titles) {
      String key = title.draft.kind == TitleKind.KEY ? "\n" + keyOf(title.text) : keyOf(title.text);
      TitleCandidate earlier = listed.putIfAbsent(key, title);
      if (earlier != null) {
        earlier.absorb(title);
      }
    }
    return new ArrayList<>(listed.values());
  }

  /** A Work's title gives way to the same title with its subtitle, as an Instance has it. */
  private static List<TitleCandidate> withoutShortForms(List<TitleCandidate> titles) {
    List<TitleCandidate> plain = titles.subList(0, Math.min(titles.size(), FULLER_FORMS_TRIED));
    for (TitleCandidate brief : plain) {
      if (!brief.isPlain() || !brief.texts(PartRole.SUBTITLE).isEmpty()) {
        continue;
      }
      TitleCandidate sameParts = null;
      List<TitleCandidate> moreParts = new ArrayList<>(0);
      for (TitleCandidate full : plain) {
        if (full.listedAs == null
            && full.standing <= brief.standing
            && full.level >= brief.level
            && full.parts.size() > brief.parts.size()
            && keyOf(full.main.text()).equals(keyOf(brief.main.text()))) {
          if (full.texts(PartRole.NUMBER).equals(brief.texts(PartRole.NUMBER))
              && full.texts(PartRole.NAME).equals(brief.texts(PartRole.NAME))) {
            sameParts = sameParts != null ? sameParts : full;
          } else if (brief.parts.isEmpty()) {
            moreParts.add(full);
          }
        }
      }
      // One volume of several cannot stand for the whole.
      TitleCandidate fuller =
          sameParts == null && moreParts.size() == 1 ? moreParts.get(0) : sameParts;
      if (fuller != null) {
        fuller.absorb(brief);
      }
    }
    titles.removeIf(title -> title.listedAs != null);
    return titles;
  }

  /** Reports a title that lost to the preferred one by nothing but its spelling. */
  private void reportRivals(List<TitleCandidate> titles) {
    TitleCandidate preferred = titles.get(0);
    for (TitleCandidate other : titles.subList(1, titles.size())) {
      if (other.isPlain()
          && other.standing == preferred.standing
          && other.place == 0
          && !other.draft.doubtful
          && Objects.equals(other.draft.bearer, preferred.draft.bearer)
          && other.original == preferred.original
          && other.draft.proper == preferred.draft.proper
          && other.draft.attributed == preferred.draft.attributed
          && Objects.equals(other.language, preferred.language)) {
        findings.add(
            Findings.Rule.RIVAL_PREFERRED_TITLES,
            Findings.quoted(preferred.text)
                + " is shown, but "
                + Findings.quoted(other.text)
                + " has as good a claim");
        return;
      }
    }
  }

  private static String keyOf(String text) {
    return (text.endsWith(".") ? text.substring(0, text.length() - 1) : text)
        .toLowerCase(Locale.ROOT);
  }
}
