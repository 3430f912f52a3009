package org.titledex.search.browse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.PerCommit;
import org.titledex.engine.Snapshot;
import org.titledex.index.Headings;
import org.titledex.index.codec.RecordCodec;
import org.titledex.model.Alphabet;
import org.titledex.model.BrowsePage;
import org.titledex.model.BrowseRequest;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Title;
import org.titledex.search.paging.Cursor;
import org.titledex.text.filing.Filing;
import org.titledex.text.filing.FilingKeys;
import org.titledex.text.filing.FilingOrder;

/** Lists titles in filing order, from any point and in both directions. Thread-safe. */
public final class Browse {
  private static final long FORWARD = 0;
  private static final long BACK = 1;

  private final Headings headings;
  private final FilingKeys keys;
  private final Filing filing;
  private final Map<String, Alphabets> alphabets = new ConcurrentHashMap<>();

  /** Every browse page asks for its alphabet, which takes a look at the list for each letter. */
  private final PerCommit<String, Alphabet> filledAlphabets = new PerCommit<>();

  private final PerCommit<String, Optional<BytesRef>> firstKeys = new PerCommit<>();

  /** Browses what these headings indexed. */
  public Browse(Headings headings, FilingKeys keys, Filing filing) {
    this.headings = headings;
    this.keys = keys;
    this.filing = filing;
  }

  /**
   * One page of the list. A cursor takes the place of the request's {@code from}.
   *
   * @param filter the request's filters, or null if it has none
   * @param cursorScope names the index's rules, so that a cursor does not outlive them
   */
  public BrowsePage page(
      Snapshot snapshot, BrowseRequest request, @Nullable Condition filter, String cursorScope) {
    FilingOrder order = keys.order(request.locale());
    String scope =
        String.join(
            "\n",
            cursorScope,
            "browse",
            order.name(),
            String.valueOf(request.variants()),
            request.filters().values().toString());
    Cursor cursor = request.cursor() == null ? null : Cursor.decode(request.cursor(), scope, 1, 1);
    TitleList list = new TitleList(snapshot, headings, order, filter, request.variants());
    int size = request.limit();
    int records = HeadingRecords.wantedBy(request);
    BytesRef place =
        cursor == null
            ? new BrowseStart(list, filing).place(request.from(), size + 1, records)
            : cursor.keys().get(0);
    if (place.length > FilingOrder.MAX_KEY_BYTES) {
      throw Cursor.refusal();
    }

    boolean hasPrevious;
    if (cursor != null && cursor.numbers().get(0) == BACK) {
      List<BytesRef> earlier = list.keysBefore(place, size + 1);
      hasPrevious = earlier.size() > size;
      size = Math.min(size, earlier.size());
      place = size == 0 ? place : earlier.get(earlier.size() - size);
    } else {
      Supplier<Optional<BytesRef>> read =
          () -> Optional.ofNullable(list.firstKey(TitleList.TOP, null)).map(BytesRef::deepCopyOf);
      Optional<BytesRef> first =
          filter != null
              ? read.get()
              : firstKeys.get(snapshot, order.name() + " " + request.variants(), read);
      hasPrevious = first.isPresent() && first.get().compareTo(place) < 0;
    }
    List<TitleList.Line> lines = list.between(place, null, size + 1, records);
    HeadingRecords shown = new HeadingRecords(snapshot, headings, order, filter, request);
    List<BrowsePage.Heading> entries = new ArrayList<>();
    for (TitleList.Line line : lines.subList(0, Math.min(size, lines.size()))) {
      entries.add(heading(list, line, shown.of(line), request.variants()));
    }
    return new BrowsePage(
        entries,
        hasPrevious ? cursor(BACK, place, scope) : null,
        lines.size() > size ? cursor(FORWARD, lines.get(size).key(), scope) : null);
  }

  /** The places to jump to in a locale's order, or in the neutral one for null. */
  public Alphabet alphabet(Snapshot snapshot, @Nullable String locale) {
    FilingOrder order = keys.order(locale);
    Alphabets letters = alphabets.computeIfAbsent(order.name(), unused -> new Alphabets(order));
    return filledAlphabets.get(
        snapshot,
        order.name(),
        () ->
            new Alphabet(
                order.name(),
                List.copyOf(letters.of(new TitleList(snapshot, headings, order, null, true)))));
  }

  private BrowsePage.Heading heading(
      TitleList list, TitleList.Line line, List<HeadingRecords.Pick> picks, boolean variants) {
    List<BrowsePage.FiledRecord> records = new ArrayList<>();
    Title title = null;
    for (HeadingRecords.Pick pick : picks) {
      CatalogRecord record = RecordCodec.decodeBrief(pick.stored().bytes());
      boolean preferred = pick.preferred();
      if (title == null) {
        title = list.titleUnder(line.key(), record, preferred);
      }
      Title shown = record.preferredTitle();
      records.add(
          new BrowsePage.FiledRecord(
              record.id(),
              shown.text(),
              shown.language(),
              preferred,
              record.creators(),
              record.date(),
              pick.editions()));
    }
    requireNonNull(title, "a heading has a record");
    return new BrowsePage.Heading(
        title.text(),
        title.filing(),
        title.language(),
        line.count(),
        records,
        headings.token(list.order(), line.key(), variants));
  }

  private static String cursor(long direction, BytesRef place, String scope) {
    return new Cursor(List.of(direction), List.of(place)).encode(scope);
  }
}
