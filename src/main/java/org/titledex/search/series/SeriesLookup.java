package org.titledex.search.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Snapshot;
import org.titledex.index.Keys;
import org.titledex.index.SeriesKeys;
import org.titledex.index.series.NameForm;
import org.titledex.index.series.NameKeys;
import org.titledex.model.BadRequestException;
import org.titledex.model.SeriesPage;
import org.titledex.model.SeriesRequest;
import org.titledex.model.VolumePage;
import org.titledex.model.VolumesRequest;
import org.titledex.numbering.Issn;
import org.titledex.numbering.Numbering;
import org.titledex.search.series.FormJoiner.Joined;

/** Finds series, and lists their volumes. Thread-safe. */
public final class SeriesLookup {
  /** A name that more series share than this cannot be listed or filtered by; their ids can. */
  public static final int MAX_NAMESAKES = 5000;

  private static final int MOST_NAMESAKES_SHOWN = 100;
  private static final int MOST_WORDS_IN_NUMBER = 8;
  private static final int LONGEST_CITATION = 400;

  private final SeriesKeys keys;

  /** Reads an index that was written with these keys. */
  public SeriesLookup(SeriesKeys keys) {
    this.keys = keys;
  }

  /** The series with an ISSN, then those whose name starts so, then those with its words. */
  public SeriesPage series(Snapshot snapshot, SeriesRequest request, String cursorScope) {
    FormDirectory directory = new FormDirectory(snapshot, keys);
    return new NameSearch(directory, keys.names(), request.query(), request.limit())
        .page(request.cursor(), cursorScope + "\nseries\n" + request.query());
  }

  /** The volumes of every series with a name, ISSN or id, in the order of their numbers. */
  public VolumePage volumes(Snapshot snapshot, VolumesRequest request, String cursorScope) {
    FormDirectory directory = new FormDirectory(snapshot, keys);
    FormJoiner joiner = new FormJoiner(directory);
    List<Joined> series = new ArrayList<>(named(directory, joiner, request.series()));
    series.sort(
        Comparator.comparingLong(
                (Joined one) -> -one.forms().stream().mapToLong(directory::records).sum())
            .thenComparing(Joined::id));
    String number = Objects.requireNonNullElse(request.number(), "");
    return new VolumeList(snapshot, keys, directory, series, request)
        .page(
            series.stream().limit(MOST_NAMESAKES_SHOWN).map(joiner::describe).toList(),
            String.join("\n", cursorScope, "volumes", request.series(), number));
  }

  /** Matches the records that {@link #volumes} lists. */
  public Condition inSeries(Snapshot snapshot, String nameIssnOrId) {
    FormDirectory directory = new FormDirectory(snapshot, keys);
    List<NameForm> forms = new ArrayList<>();
    named(directory, new FormJoiner(directory), nameIssnOrId)
        .forEach(one -> forms.addAll(one.forms()));
    return forms.isEmpty() ? Condition.NOTHING : FormDirectory.having(forms);
  }

  /**
   * Matches the records that a query such as "Marsh library v. 10" cites, wherever its name stops
   * and its number starts; null if it does not end in a number.
   */
  public @Nullable Condition volumeNamedBy(String query) {
    String text = query.length() > LONGEST_CITATION ? "" : query.strip();
    int start = startOfLastWord(text, text.length());
    if (start == 0 || !endsInNumber(text, start)) {
      return null;
    }
    List<BytesRef> terms = new ArrayList<>();
    for (int words = 0; start > 0 && words < MOST_WORDS_IN_NUMBER; words++) {
      Numbering number = keys.numberings().parse(text.substring(start));
      if (number.isReadable()) {
        addTerms(text.substring(0, start), number, terms);
      }
      start = number.unknownWords() > 0 ? 0 : startOfLastWord(text, start);
    }
    return terms.isEmpty() ? null : new Condition.Has(SeriesKeys.NUMBER, terms);
  }

  /** The last word is a value, or the caption of one: "3. Band". */
  private boolean endsInNumber(String text, int lastWord) {
    int wordBefore = startOfLastWord(text, lastWord);
    return keys.numberings().canEndNumber(text.substring(lastWord))
        || (wordBefore > 0 && Character.isDigit(text.charAt(wordBefore)));
  }

  /**
   * A word that is no caption must be part of the number: "Marsh library history 10" cites none.
   */
  private void addTerms(String name, Numbering number, List<BytesRef> terms) {
    String issn = Issn.normalize(name);
    String key = issn != null ? NameKeys.issnKey(issn) : keys.names().filingKeyOf(name);
    List<BytesRef> queries = number.queries();
    for (BytesRef start : List.of(SeriesKeys.ofIdentity(key), SeriesKeys.ofOtherName(key))) {
      for (BytesRef term : queries.subList(0, number.unknownWords() > 0 ? 1 : queries.size() - 1)) {
        terms.add(Keys.join(start, term));
      }
    }
  }

  private static int startOfLastWord(String text, int end) {
    int at = end;
    while (at > 0 && partsWords(text.charAt(at - 1))) {
      at--;
    }
    while (at > 0 && !partsWords(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  private static boolean partsWords(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == ';' || c == '#';
  }

  private List<Joined> named(FormDirectory directory, FormJoiner joiner, String text) {
    String issn = Issn.normalize(text);
    List<NameForm> forms = List.of();
    if (issn != null) {
      forms = directory.under(NameKeys.issnKey(issn));
    } else if (text.startsWith(FormJoiner.ID_START)) {
      forms = joiner.formsOf(NameKeys.asKey(text.substring(FormJoiner.ID_START.length())));
    }
    if (forms.isEmpty()) {
      forms = directory.under(keys.names().filingKeyOf(text));
    }
    if (forms.isEmpty()) {
      forms = directory.under(keys.names().keyOf(text));
    }
    if (forms.isEmpty()) {
      forms = subseriesOf(directory, keys.names().filingKeyOf(text));
    }
    if (forms.size() > MAX_NAMESAKES
        && forms.stream().map(NameForm::identity).distinct().count() > MAX_NAMESAKES) {
      throw new BadRequestException(
          "series",
          "more than " + MAX_NAMESAKES + " series have this name; give the id or ISSN of one");
    }
    return joiner.seriesOf(forms);
  }

  /** A main series that records name only with its subseries stands for all of those. */
  private List<NameForm> subseriesOf(FormDirectory directory, String key) {
    List<NameForm> forms = new ArrayList<>();
    BytesRef start = new BytesRef(key + ' ');
    BytesRef end = Keys.afterAllUnder(start);
    List<String> longer = directory.keysFrom(start, end, null, MAX_NAMESAKES);
    longer.forEach(name -> forms.addAll(directory.under(name)));
    forms.removeIf(
        form -> form.names().stream().noneMatch(name -> keys.names().isSubseriesOf(name, key)));
    return forms;
  }
}
