package org.titledex.search.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.titledex.engine.Condition;
import org.titledex.engine.Snapshot;
import org.titledex.engine.StoredRecord;
import org.titledex.index.RecordLookup;
import org.titledex.index.SeriesKeys;
import org.titledex.index.codec.RecordCodec;
import org.titledex.index.series.NameForm;
import org.titledex.model.SeriesPage;
import org.titledex.model.SeriesRequest;
import org.titledex.model.VolumePage;
import org.titledex.model.VolumesRequest;
import org.titledex.search.series.FormJoiner.Joined;

/** Finds series, and lists their volumes. Thread-safe. */
public final class SeriesLookup {
  /** A name that more series share than this cannot be listed or filtered by; their ids can. */
  public static final int MAX_NAMESAKES = 5000;

  private static final int MOST_NAMESAKES_SHOWN = 100;
  private static final int MOST_WITH_ONE_ID = 10;

  private final SeriesKeys keys;

  /** Reads an index that was written with these keys. */
  public SeriesLookup(SeriesKeys keys) {
    this.keys = keys;
  }

  /** The series with an ISSN, then those whose name starts so, in short, or with its words. */
  public SeriesPage series(Snapshot snapshot, SeriesRequest request, String cursorScope) {
    FormDirectory directory = new FormDirectory(snapshot, keys);
    return new NameSearch(directory, keys, request.query(), request.limit())
        .page(request.cursor(), cursorScope + "\nseries\n" + request.query());
  }

  /** The volumes of every series with a name, ISSN or id, in the order of their numbers. */
  public VolumePage volumes(Snapshot snapshot, VolumesRequest request, String cursorScope) {
    FormDirectory directory = new FormDirectory(snapshot, keys);
    FormJoiner joiner = new FormJoiner(directory);
    NameResolver resolver = new NameResolver(directory, joiner, keys);
    List<Joined> series = new ArrayList<>(resolver.named(request.series()));
    String number = Objects.requireNonNullElse(request.number(), "");
    String scope = String.join("\n", cursorScope, "volumes", request.series(), number);
    if (series.isEmpty() && number.isEmpty()) {
      // The number may have come with the name: "SP 800-73".
      for (VolumeCitation citation : VolumeCitation.in(request.series(), keys.numberings())) {
        if (series.isEmpty() && citation.number().unknownWords() == 0) {
          series.addAll(resolver.named(citation.name()));
          number = citation.written();
        }
      }
    }
    series.sort(
        Comparator.comparingLong(
                (Joined one) -> -one.forms().stream().mapToLong(directory::records).sum())
            .thenComparing(Joined::id));
    if (request.around() != null) {
      return around(snapshot, directory, joiner, series, request);
    }
    return new VolumeList(snapshot, keys, directory, series, request)
        .page(
            series.stream().limit(MOST_NAMESAKES_SHOWN).map(joiner::describe).toList(),
            number,
            scope);
  }

  /** Matches the records of the series that a name, ISSN or id means. */
  public Condition inSeries(Snapshot snapshot, String nameIssnOrId) {
    FormDirectory directory = new FormDirectory(snapshot, keys);
    List<NameForm> forms = new ArrayList<>();
    new NameResolver(directory, new FormJoiner(directory), keys)
        .named(nameIssnOrId)
        .forEach(one -> forms.addAll(one.forms()));
    return forms.isEmpty() ? Condition.NOTHING : FormDirectory.having(forms);
  }

  /** Reads a query as the name of a series and a number. */
  public CitedVolumes citedBy(String query) {
    return new CitedVolumes(keys, query);
  }

  /** The page around a record, in the first of these series that it is in. */
  private VolumePage around(
      Snapshot snapshot,
      FormDirectory directory,
      FormJoiner joiner,
      List<Joined> series,
      VolumesRequest request) {
    Condition withId = RecordLookup.withId(Objects.requireNonNull(request.around()));
    for (StoredRecord stored : snapshot.find(withId, -1, MOST_WITH_ONE_ID, 0).records()) {
      Set<String> own = new HashSet<>();
      keys.volumes(RecordCodec.decodeBrief(stored.bytes()), stored.rank())
          .forEach(volume -> own.add(volume.form().code()));
      for (Joined one : series) {
        if (one.forms().stream().anyMatch(form -> own.contains(form.code()))) {
          return new VolumeList(snapshot, keys, directory, List.of(one), request)
              .around(stored, joiner.describe(one));
        }
      }
    }
    return new VolumePage(0, List.of(), List.of(), null);
  }
}
