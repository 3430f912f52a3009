package org.titledex.mapping.titles;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Literal;
import org.titledex.mapping.members.Family;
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

/** The titles of one record, as they are gathered: mended, filed and joined. */
public final class RecordTitles {
  /** The most characters of a main title or of any other part. */
  static final int LONGEST = 4000;

  private static final int MOST_READ = 20 * TitleChoice.MOST;

  private static final int MOST_CREATORS = 50;

  /** What all records file their titles with. */
  public record Filer(Filing filing, Languages languages, TitleMender mender) {}

  private final Filer filer;
  private final List<String> languages;
  private final Findings findings;
  private final List<TitleCandidate> candidates = new ArrayList<>();
  private final Family family;
  private final List<String> responsibility = new ArrayList<>(0);
  private @Nullable String label;
  private @Nullable List<String> creators;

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
        List<TitleDraft> parallels = new ArrayList<>(0);
        List<TitleForm> proper = new ArrayList<>(title.forms.size());
        if (findings.areWanted()) {
          title.forms.forEach(form -> form.untidy().forEach(findings::checkText));
        }
        for (TitleForm form : title.forms) {
          proper.add(titleProper(form, title, parallels));
        }
        title.forms = proper;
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
    return new TitleChoice(languages, label, findings).inOrder(candidates);
  }

  /** A title in one string, without what ISBD puts after it. */
  private TitleForm titleProper(TitleForm form, TitleDraft title, List<TitleDraft> others) {
    String statement = form.statement();
    if (statement == null || !(statement.contains(" / ") || statement.contains(" = "))) {
      return form;
    }
    int slash = filer.mender().responsibilityAt(statement, this::creators);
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

  private List<String> creators() {
    if (creators == null) {
      creators =
          family.nodes().stream()
              .flatMap(node -> Agents.allNames(node).stream())
              .limit(MOST_CREATORS)
              .toList();
    }
    return creators;
  }

  private void add(TitleDraft title) {
    int first = candidates.size();
    if (first >= MOST_READ && !title.declaredPreferred) {
      findings.add(
          Findings.Rule.LIMIT, "only the first " + MOST_READ + " titles are read, with repeats");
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
      if (findings.areWanted() && title.bearer != null && main.nonSort().isEmpty()) {
        reportUncountedArticle(mended, hints);
      }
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

  /** An article that is joined to its word, as in Hebrew, is too often a first letter instead. */
  private void reportUncountedArticle(String title, Filing.Hints hints) {
    if (!hints.counts().contains(0)) {
      return;
    }
    Filing.Filed inferred =
        filer
            .filing()
            .file(title, new Filing.Hints(null, List.of(), null, hints.titleLanguage(), languages));
    String article = inferred.nonSort();
    if (!article.isEmpty() && !Character.isLetter(article.codePointBefore(article.length()))) {
      findings.add(
          Findings.Rule.NON_SORT_COUNT,
          Findings.quoted(inferred.text()) + ": non-sort count 0 files it under its article");
    }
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
}
