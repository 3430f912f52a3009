package org.titledex.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.titledex.model.Filters;
import org.titledex.model.RecordType;
import org.titledex.model.TitleKind;
import picocli.CommandLine.Option;

/** The filters of search and browse. */
public final class FilterOptions {
  @Option(names = "--type", paramLabel = "TYPE", description = "Only ${COMPLETION-CANDIDATES}.")
  List<RecordType> types = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "Only records read from bibframe, rico, crm, ...")
  List<String> models = new ArrayList<>();

  @Option(
      names = "--language",
      paramLabel = "TAG",
      description = "Only records in this language, such as de or ger.")
  List<String> languages = new ArrayList<>();

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "Only records with a title that is ${COMPLETION-CANDIDATES}.")
  List<TitleKind> kinds = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Only this format, such as book, ebook, serial, audio or video.")
  List<String> formats = new ArrayList<>();

  @Option(
      names = "--work",
      paramLabel = "WORK",
      description = "Only the editions of this work, by its key or the IRI of any edition.")
  List<String> works = new ArrayList<>();

  @Option(
      names = "--series",
      paramLabel = "NAME",
      description = "Only volumes of this series, by name, ISSN or id.")
  List<String> series = new ArrayList<>();

  @Option(
      names = "--exhibition",
      paramLabel = "IRI",
      description = "Only what was shown in this exhibition.")
  List<String> exhibitions = new ArrayList<>();

  @Option(
      names = "--part-of",
      paramLabel = "IRI",
      description = "Only the parts of this set or event.")
  List<String> wholes = new ArrayList<>();

  @Option(
      names = "--heading",
      paramLabel = "KEY",
      description = "Only the records under a heading that browse gave.")
  List<String> headings = new ArrayList<>();

  @Option(names = "--from-year", paramLabel = "YEAR", description = "Only this year or later.")
  @Nullable Integer fromYear;

  @Option(names = "--to-year", paramLabel = "YEAR", description = "Only this year or earlier.")
  @Nullable Integer toYear;

  public Filters filters() {
    Filters filters = new Filters();
    types.forEach(filters::type);
    models.forEach(filters::model);
    languages.forEach(filters::language);
    kinds.forEach(filters::kind);
    formats.forEach(filters::format);
    works.forEach(filters::work);
    series.forEach(filters::series);
    exhibitions.forEach(filters::exhibition);
    wholes.forEach(filters::partOf);
    headings.forEach(filters::heading);
    Optional.ofNullable(fromYear).ifPresent(filters::fromYear);
    Optional.ofNullable(toYear).ifPresent(filters::toYear);
    return filters;
  }
}
