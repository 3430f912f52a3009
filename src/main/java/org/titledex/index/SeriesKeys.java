package org.titledex.index;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.titledex.engine.Document;
import org.titledex.engine.Field;
import org.titledex.engine.Keys;
import org.titledex.index.series.NameForm;
import org.titledex.index.series.NameKeys;
import org.titledex.index.series.ShortName;
import org.titledex.index.series.ShortNames;
import org.titledex.model.CatalogRecord;
import org.titledex.model.SeriesEntry;
import org.titledex.numbering.Numbering;
import org.titledex.numbering.Numberings;
import org.titledex.numbering.PartNumbers;
import org.titledex.text.filing.Filing;
import org.titledex.text.filing.FilingText;
import org.titledex.text.forms.Analysis;

/**
 * The terms that find a record by its series. They depend on that record alone: which forms make
 * one series is worked out when a query asks. Thread-safe.
 */
public final class SeriesKeys {
  /** The code of each {@link NameForm}. */
  public static final Field FORM = new Field("series_form", Field.FieldKind.FACET);

  /** Each key of each form, a zero, and the form's code. */
  public static final Field NAME = new Field("series_name", Field.FieldKind.KEYS);

  /** The words of the names, and their {@link ShortNames}. */
  public static final Field WORD = new Field("series_word", Field.FieldKind.TERMS);

  /** The hash of an identity, then the volume's {@link KeyedVolume#place}. */
  public static final Field ORDER = new Field("series_order", Field.FieldKind.KEYS);

  /** The hash of an identity or of another name, then a term of the number. */
  public static final Field NUMBER = new Field("series_number", Field.FieldKind.KEYS);

  /** The hash of an identity, then a {@link #held} for each whole number that the volume holds. */
  public static final Field HELD = new Field("series_held", Field.FieldKind.KEYS);

  private static final int MOST_REMEMBERED = 20_000;
  private static final int TITLE_CHARACTERS = 32;
  private static final int TITLE_BYTES = 16;

  /**
   * A record's entry in one series.
   *
   * @param place sorts by number, then by the title's part number; the unnumbered sort by title
   *     first. No other record has the same
   */
  public record KeyedVolume(SeriesEntry entry, NameForm form, Numbering number, BytesRef place) {}

  /** A form with the terms that are the same for all its records. */
  private record Prepared(
      NameForm form,
      BytesRef code,
      List<BytesRef> names,
      List<BytesRef> words,
      List<BytesRef> numbered) {}

  private final Numberings numberings;
  private final PartNumbers partNumbers;
  private final NameKeys names;
  private final ShortNames shortNames;
  private final Map<String, Prepared> prepared = new ConcurrentHashMap<>();

  /** Keys by these rules of numbering, filing and folding. */
  public SeriesKeys(Numberings numberings, Filing filing, Analysis analysis) {
    this.numberings = numberings;
    this.partNumbers = new PartNumbers(numberings);
    this.names = new NameKeys(filing, analysis);
    this.shortNames = new ShortNames(analysis);
  }

  public Numberings numberings() {
    return numberings;
  }

  public NameKeys names() {
    return names;
  }

  /** Reads typed text as a name in short. */
  public ShortName inShort(String typed) {
    return shortNames.read(typed, WORD);
  }

  /** Adds the terms of the record's series. */
  public void add(Document document, CatalogRecord record) {
    for (KeyedVolume volume : volumes(record, document.rank())) {
      Prepared terms = prepare(volume.form().code());
      document.add(FORM, terms.code());
      for (BytesRef name : terms.names()) {
        document.add(NAME, name);
      }
      for (BytesRef word : terms.words()) {
        document.add(WORD, word);
      }
      document.add(ORDER, Keys.join(terms.numbered().get(0), volume.place()));
      for (long number : volume.number().wholeNumbers()) {
        document.add(HELD, Keys.join(terms.numbered().get(0), held(volume.number().run(), number)));
      }
      for (BytesRef term : volume.number().terms()) {
        terms.numbered().forEach(start -> document.add(NUMBER, Keys.join(start, term)));
      }
    }
  }

  /** The record's entries that name a series. */
  public List<KeyedVolume> volumes(CatalogRecord record, long rank) {
    List<KeyedVolume> volumes = new ArrayList<>(record.series().size());
    boolean shared = hasSeveralForms(record);
    for (SeriesEntry entry : record.series()) {
      NameForm form = form(names.code(entry, shared, record.languages()));
      if (!form.names().isEmpty()) {
        Numbering number = numberings.parse(entry.number() == null ? "" : entry.number());
        volumes.add(new KeyedVolume(entry, form, number, place(record, number, rank)));
      }
    }
    return volumes;
  }

  /** The form that a value of {@link #FORM} stands for. */
  public NameForm form(String code) {
    return prepare(code).form();
  }

  /** What the keys of an identity's volumes start with, in {@link #ORDER} and {@link #NUMBER}. */
  public static BytesRef ofIdentity(String identity) {
    return Keys.hashed("=" + identity);
  }

  /** What keys in {@link #NUMBER} start with, for a name that is not its series' identity. */
  public static BytesRef ofOtherName(String key) {
    return Keys.hashed("+" + key);
  }

  /** A run of numbering in one byte, and a number of it in eight. */
  public static BytesRef held(int run, long number) {
    return new BytesRef(
        ByteBuffer.allocate(1 + Long.BYTES).put((byte) run).putLong(number).array());
  }

  /** The first possible key in {@link #NAME} of a name. */
  public static BytesRef firstUnder(String key) {
    return new BytesRef(key + '\0');
  }

  /** The first key in {@link #NAME} after all those of a name. */
  public static BytesRef firstAfter(String key) {
    return new BytesRef(key + '\1');
  }

  private boolean hasSeveralForms(CatalogRecord record) {
    return record.series().size() > 1
        && record.series().stream()
                .map(entry -> names.code(entry, false, record.languages()))
                .distinct()
                .count()
            > 1;
  }

  private BytesRef place(CatalogRecord record, Numbering number, long rank) {
    BytesRefBuilder place = new BytesRefBuilder();
    place.append(number.sortKey());
    FilingText title = FilingText.of(record.preferredTitle());
    if (number.isEmpty()) {
      String main = title.text().substring(0, Math.min(title.mainEnd(), TITLE_CHARACTERS));
      BytesRef key = new BytesRef(names.keyOf(main));
      place.append(key.bytes, key.offset, Math.min(key.length, TITLE_BYTES));
    }
    place.append((byte) 0);
    Numbering part = partNumbers.first(title);
    if (part != null) {
      place.append(part.sortKey());
    }
    place.append(
        ByteBuffer.allocate(1 + Long.BYTES).put((byte) 0).putLong(rank).array(), 0, 1 + Long.BYTES);
    return place.get();
  }

  private Prepared prepare(String code) {
    Prepared known = prepared.get(code);
    if (known != null) {
      return known;
    }
    NameForm form = names.form(code);
    List<BytesRef> keys = new ArrayList<>();
    form.keys().forEach(key -> keys.add(new BytesRef(key + '\0' + code)));
    Set<BytesRef> words = new LinkedHashSet<>();
    form.words().forEach(word -> words.add(new BytesRef(word)));
    shortNames.termsOf(form).forEach(term -> words.add(new BytesRef(term)));
    List<BytesRef> numbered = new ArrayList<>(List.of(ofIdentity(form.identity())));
    for (List<String> some : List.of(form.wholeKeys(), form.shortened())) {
      for (String key : some) {
        if (!key.equals(form.identity())) {
          numbered.add(ofOtherName(key));
        }
      }
    }
    if (prepared.size() >= MOST_REMEMBERED) {
      prepared.clear();
    }
    Prepared made = new Prepared(form, new BytesRef(code), keys, List.copyOf(words), numbered);
    prepared.put(code, made);
    return made;
  }
}
