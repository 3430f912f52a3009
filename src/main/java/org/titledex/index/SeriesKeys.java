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
import org.titledex.index.series.NameForm;
import org.titledex.index.series.NameKeys;
import org.titledex.model.CatalogRecord;
import org.titledex.model.SeriesEntry;
import org.titledex.numbering.Numbering;
import org.titledex.numbering.Numberings;
import org.titledex.text.filing.Filing;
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

  /** The words of the names. */
  public static final Field WORD = new Field("series_word", Field.FieldKind.TERMS);

  /** The hash of an identity, then the volume's {@link KeyedVolume#place}. */
  public static final Field ORDER = new Field("series_order", Field.FieldKind.KEYS);

  /** The hash of an identity or of another name, then a term of the number. */
  public static final Field NUMBER = new Field("series_number", Field.FieldKind.KEYS);

  private static final int MOST_REMEMBERED = 20_000;
  private static final int TITLE_CHARACTERS = 32;
  private static final int TITLE_BYTES = 16;

  /**
   * A record's entry in one series.
   *
   * @param place sorts by number, the unnumbered by title; no other record has the same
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
  private final NameKeys names;
  private final Map<String, Prepared> prepared = new ConcurrentHashMap<>();

  /** Keys by these rules of numbering, filing and folding. */
  public SeriesKeys(Numberings numberings, Filing filing, Analysis analysis) {
    this.numberings = numberings;
    this.names = new NameKeys(filing, analysis);
  }

  public Numberings numberings() {
    return numberings;
  }

  public NameKeys names() {
    return names;
  }

  /** Adds the terms of the record's series. */
  public void add(Document document, CatalogRecord record) {
    for (KeyedVolume volume : volumes(record, document.rank())) {
      Prepared terms = prepare(volume.form().code());
      document.add(FORM, terms.code());
      terms.names().forEach(name -> document.add(NAME, name));
      terms.words().forEach(word -> document.add(WORD, word));
      document.add(ORDER, Keys.join(terms.numbered().get(0), volume.place()));
      for (BytesRef term : volume.number().terms()) {
        terms.numbered().forEach(start -> document.add(NUMBER, Keys.join(start, term)));
      }
    }
  }

  /** The record's entries that name a series. */
  public List<KeyedVolume> volumes(CatalogRecord record, long rank) {
    List<KeyedVolume> volumes = new ArrayList<>(record.series().size());
    boolean shared = hasSeveralForms(record.series());
    for (SeriesEntry entry : record.series()) {
      NameForm form = form(NameKeys.code(entry, shared));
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

  /** The first possible key in {@link #NAME} of a name. */
  public static BytesRef firstUnder(String key) {
    return new BytesRef(key + '\0');
  }

  /** The first key in {@link #NAME} after all those of a name. */
  public static BytesRef firstAfter(String key) {
    return new BytesRef(key + '\1');
  }

  private static boolean hasSeveralForms(List<SeriesEntry> entries) {
    for (int at = 1; at < entries.size(); at++) {
      if (!NameKeys.code(entries.get(at), false).equals(NameKeys.code(entries.get(0), false))) {
        return true;
      }
    }
    return false;
  }

  private BytesRef place(CatalogRecord record, Numbering number, long rank) {
    BytesRefBuilder place = new BytesRefBuilder();
    place.append(number.sortKey());
    if (number.isEmpty()) {
      String filing = record.preferredTitle().filing();
      BytesRef title =
          new BytesRef(
              names.keyOf(filing.substring(0, Math.min(filing.length(), TITLE_CHARACTERS))));
      place.append(title.bytes, title.offset, Math.min(title.length, TITLE_BYTES));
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
    List<BytesRef> numbered = new ArrayList<>(List.of(ofIdentity(form.identity())));
    for (List<String> some : List.of(form.recorded(), form.shortened())) {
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
