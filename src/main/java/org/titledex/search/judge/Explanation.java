package org.titledex.search.judge;

import java.util.ArrayList;
import java.util.List;
import org.titledex.index.TitleWords;
import org.titledex.model.Title;
import org.titledex.model.TitleKind;
import org.titledex.search.query.Query;
import org.titledex.text.words.Wording;

/** Says in a cataloguer's words why a record matched, and how it files. */
final class Explanation {
  private Explanation() {}

  static List<String> of(ScoredRecord scored) {
    List<String> lines = new ArrayList<>(List.of(reason(scored)));
    TitleMatch match = scored.titleMatch();
    if (match != null) {
      lines.addAll(looseWords(scored.query(), match));
    }
    lines.addAll(mendedElsewhere(scored));
    List<String> setAside = scored.setAside().stream().map(Explanation::quote).toList();
    if (!setAside.isEmpty()) {
      lines.add("The record does not have " + String.join(", ", setAside) + ".");
    }
    lines.add(filing(scored.record().preferredTitle()));
    return lines;
  }

  static String filing(Title title) {
    String nonSort = quote(title.parts().nonSort().strip());
    return "It files under "
        + quote(title.filing())
        + switch (title.filingBasis()) {
          case WHOLE ->
              ": the record counts no non-filing characters, or the title has no initial article.";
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

  private static String reason(ScoredRecord scored) {
    String title = scored.title() == null ? "" : name(scored.title());
    List<String> places =
        scored.accounts().stream()
            .map(account -> placeOf(account.origin()))
            .filter(place -> !place.isEmpty())
            .distinct()
            .toList();
    boolean part = !places.isEmpty() || !scored.setAside().isEmpty();
    String subject = part ? "Part of the query " : "The query ";
    String rest =
        places.isEmpty() ? "." : "; other words are in " + String.join(" and ", places) + ".";
    return switch (scored.reason()) {
      case WHOLE -> subject + "is the whole of " + title + ", article and subtitle aside" + rest;
      case STARTS -> subject + "is the start of " + title + rest;
      case PHRASE -> subject + "is a phrase in " + title + rest;
      case WORDS -> (part ? "Some" : "All") + " of the query's words are in " + title + rest;
      case IDENTIFIER, SHORT_IDENTIFIER ->
          "The query is, or holds, one of the record's identifiers.";
      case VOLUME, SHORT_VOLUME ->
          "The query is the name of a series and this volume's number in it.";
      case SERIES_ISSN -> "The query is the ISSN of a series that the record is in.";
      default ->
          "No title matched. Words of the query are in " + String.join(" and ", places) + ".";
    };
  }

  private static String placeOf(WordAccount.Origin origin) {
    return switch (origin) {
      case CREATOR, INITIAL -> "a creator's name";
      case DATE -> "the date";
      case SERIES -> "a series statement";
      case IMPRINT -> "the edition or imprint";
      case CODE -> "a reference code";
      case ELSEWHERE -> "a description or another title";
      case TITLE, SCATTERED, PADDING, DOUBTFUL, NOWHERE -> "";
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

  private static List<String> looseWords(Query query, TitleMatch match) {
    TitleWords title = match.chain().title();
    List<Wording.Word> words = title.wording().words();
    List<String> lines = new ArrayList<>();
    for (Meeting link : match.links()) {
      String how = how(link);
      if (!how.isEmpty()) {
        String recorded =
            title
                .title()
                .text()
                .substring(words.get(link.from()).start(), words.get(link.to()).end());
        String verb = link.closeness().isGuess() ? " was taken for " : " matches ";
        lines.add(
            quote(query.typedText(link.first(), link.last())) + verb + quote(recorded) + how + ".");
      }
    }
    return lines;
  }

  private static List<String> mendedElsewhere(ScoredRecord scored) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < scored.accounts().size(); i++) {
      WordAccount account = scored.accounts().get(i);
      String mended = account.mended();
      if (account.origin() != WordAccount.Origin.TITLE && mended != null && !mended.isEmpty()) {
        lines.add(quote(scored.query().typedText(i, i)) + " was taken for " + quote(mended) + ".");
      }
    }
    return lines;
  }

  private static String how(Meeting link) {
    return switch (link.closeness()) {
      case EXACT, RESEMBLANCE -> "";
      case ACCENTS -> " when accents and letter forms are set aside";
      case OTHER_FORM ->
          link.form() == Wording.FormKind.NUMBER
              ? " as the same number"
              : link.form() == Wording.FormKind.SCRIPT
                  ? " in another script"
                  : " as another spelling";
      case TRUNCATED -> " by its start";
      case STEM, DISTANT_STEM -> " by its stem";
      case SPACING -> ", with the spaces elsewhere";
      case ABBREVIATION -> ", abbreviated";
      case UNFINISHED -> ", unfinished";
      case INITIALS -> ", by its initials";
      case SLIP -> ", mistyped";
      case SOUND -> ", by its sound";
    };
  }

  private static String quote(String text) {
    return "“" + text + "”";
  }
}
