package org.titledex.search.rank;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.index.TitleWords;
import org.titledex.model.Title;
import org.titledex.model.TitleKind;
import org.titledex.search.query.Query;
import org.titledex.search.rank.Alignment.Closeness;
import org.titledex.search.rank.Alignment.Meeting;
import org.titledex.text.words.Wording;

/** Says in a cataloguer's words why a record matched, and how it files. */
final class Explanation {
  private Explanation() {}

  static List<String> of(ScoredRecord verdict, Query query) {
    List<String> lines = new ArrayList<>(List.of(reason(verdict)));
    if (verdict.title() != null && verdict.alignment() != null) {
      lines.addAll(looseWords(query, verdict.title(), verdict.alignment()));
    }
    lines.add(filing(verdict.record().preferredTitle()));
    return lines;
  }

  static String filing(Title title) {
    String nonSort = quote(title.parts().nonSort().strip());
    return "It files under "
        + quote(title.filing())
        + switch (title.filingBasis()) {
          case WHOLE -> ": the title has no non-filing start.";
          case ELEMENT -> ": the record gives " + nonSort + " as a non-sort element.";
          case COUNT ->
              ": the cataloguer's count of non-filing characters passes over " + nonSort + ".";
          case SORT_FORM -> ": the record gives that as its sort form.";
          case MARK -> ": " + nonSort + " is marked in the text as non-filing.";
          case INFERRED ->
              ": the record does not say where filing starts, and "
                  + nonSort
                  + " was taken for an initial article.";
        };
  }

  private static String reason(ScoredRecord verdict) {
    String title = verdict.title() == null ? "" : name(verdict.title().title());
    String subject = verdict.withCreator() ? "Part of the query " : "The query ";
    String rest =
        verdict.withCreator()
            ? "; the rest is elsewhere in the record, such as its creator, date or series."
            : ".";
    return switch (verdict.reason()) {
      case WHOLE -> subject + "is the whole of " + title + ", article and subtitle aside" + rest;
      case STARTS -> subject + "is the start of " + title + rest;
      case PHRASE -> subject + "is a phrase in " + title + rest;
      case WORDS ->
          (verdict.withCreator() ? "Some" : "All") + " of the query's words are in " + title + rest;
      case IDENTIFIER, SHORT_IDENTIFIER -> "The query is one of the record's identifiers.";
      case VOLUME -> "The query is the name of a series and this volume's number in it.";
      case SERIES_ISSN -> "The query is the ISSN of a series that the record is in.";
      case SERIES -> "The query's words are in a series statement.";
      case CREATOR ->
          "The query's words are in a creator's name, the statement of responsibility or the date.";
      default ->
          "The query's words are in a description, or in the title of what the record is a part of.";
    };
  }

  private static String name(Title title) {
    String kind =
        title.preferred()
            ? "preferred"
            : title.kind() == TitleKind.MAIN ? "other" : title.kind().toString();
    return "the "
        + (title.status() == null ? "" : title.status() + " ")
        + kind
        + " title "
        + quote(title.text());
  }

  private static Collection<String> looseWords(Query query, TitleWords title, Alignment alignment) {
    BitSet told = new BitSet();
    List<String> lines = new ArrayList<>();
    for (Meeting meeting :
        alignment.meetings().stream().sorted(Comparator.comparing(Meeting::likeness)).toList()) {
      if (!told.get(meeting.first()) && meeting.likeness() != Closeness.EXACT) {
        var words = title.wording().words();
        String typed =
            query
                .text()
                .substring(query.word(meeting.first()).start(), query.word(meeting.last()).end());
        String recorded =
            title
                .title()
                .text()
                .substring(words.get(meeting.from()).start(), words.get(meeting.to()).end());
        lines.add(quote(typed) + " matches " + quote(recorded) + " " + how(meeting.form()) + ".");
      }
      told.set(meeting.first(), meeting.last() + 1);
    }
    return lines;
  }

  private static String how(Wording.@Nullable FormKind form) {
    return form == null
        ? "when accents and letter forms are set aside"
        : switch (form) {
          case RUN -> "as typed";
          case SPELLING -> "as another spelling";
          case NUMBER -> "as the same number";
          case SCRIPT -> "in another script";
          case STEM -> "by its stem";
        };
  }

  private static String quote(String text) {
    return "“" + text + "”";
  }
}
