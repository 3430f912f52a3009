package org.titledex.search.series;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Keys;
import org.titledex.engine.Snapshot;
import org.titledex.index.SeriesKeys;
import org.titledex.index.codec.RecordCodec;
import org.titledex.index.series.NameForm;

/** The forms of series that one request has read from the index, by the keys of their names. */
final class FormDirectory {
  private static final int KEYS_PER_SCAN = 500;
  private static final int NAMES_PER_COUNT = 400;
  private static final int FORMS_PER_COUNT = 10_000;

  /** Up to this many names are read one by one, which never walks their records. */
  private static final int FEW_NAMES = 6;

  private record Counting(Condition condition, int most) {}

  private final Snapshot snapshot;
  private final SeriesKeys keys;
  private final Map<String, List<NameForm>> formsByKey = new HashMap<>();
  private final Map<String, Long> recordsByCode = new HashMap<>();
  private final Map<Counting, List<NameForm>> commonest = new HashMap<>();

  /** By the end of a range that was read to its end: the place from which it has no keys. */
  private final Map<BytesRef, BytesRef> emptyFrom = new HashMap<>();

  FormDirectory(Snapshot snapshot, SeriesKeys keys) {
    this.snapshot = snapshot;
    this.keys = keys;
  }

  /** Every form that has this key. */
  List<NameForm> under(String key) {
    List<NameForm> forms = formsByKey.get(key);
    if (forms == null) {
      forms = new ArrayList<>();
      List<Snapshot.ScannedKey> found;
      BytesRef from = SeriesKeys.firstUnder(key);
      do {
        found =
            snapshot.scan(
                SeriesKeys.NAME, from, SeriesKeys.firstAfter(key), null, KEYS_PER_SCAN, 0);
        for (Snapshot.ScannedKey filed : found) {
          forms.add(formOf(filed));
          from = Keys.justAfter(filed.key());
        }
      } while (found.size() == KEYS_PER_SCAN);
      formsByKey.put(key, forms);
    }
    return forms;
  }

  /** The next keys in order, about as many as asked for; none only at the end. */
  List<String> keysFrom(
      BytesRef from, @Nullable BytesRef before, @Nullable Condition filter, int about) {
    BytesRef spent = emptyFrom.get(before);
    if (spent != null && from.compareTo(spent) >= 0) {
      return List.of();
    }
    List<Snapshot.ScannedKey> found =
        snapshot.scan(SeriesKeys.NAME, from, before, filter, about, 0);
    if (filter == null && before != null && found.size() < about) {
      emptyFrom.put(
          before, found.isEmpty() ? from : Keys.justAfter(found.get(found.size() - 1).key()));
    }
    Map<String, List<NameForm>> read = new LinkedHashMap<>();
    String last = "";
    for (Snapshot.ScannedKey filed : found) {
      String text = filed.key().utf8ToString();
      last = text.substring(0, text.indexOf('\0'));
      List<NameForm> forms = read.computeIfAbsent(last, unused -> new ArrayList<>());
      if (filter == null) {
        forms.add(formOf(filed));
      }
    }
    List<String> inOrder = List.copyOf(read.keySet());
    if (filter == null) {
      if (found.size() == about) {
        read.remove(last); // it may have more forms
      }
      formsByKey.putAll(read);
    }
    return inOrder;
  }

  /** The forms of the records that meet a condition, or null if there are more than so many. */
  @Nullable List<NameForm> formsOf(Condition condition, int most) {
    List<NameForm> forms = commonestOf(condition, most + 1);
    return forms.size() > most ? null : forms;
  }

  /** The commonest forms of the records that meet a condition. */
  List<NameForm> commonestOf(Condition condition, int most) {
    return commonest.computeIfAbsent(
        new Counting(condition, most),
        unused ->
            snapshot.counts(condition, SeriesKeys.FORM, most).keySet().stream()
                .map(keys::form)
                .toList());
  }

  /** The languages of one record that has a form. */
  List<String> languagesOf(NameForm form) {
    return snapshot.find(having(List.of(form)), -1, 1, 0).records().stream()
        .flatMap(stored -> RecordCodec.decodeBrief(stored.bytes()).languages().stream())
        .toList();
  }

  /** Reads many keys in few calls, so that {@link #under} has them at hand. */
  void prefetch(Collection<String> wanted) {
    List<String> missing = new ArrayList<>(new LinkedHashSet<>(wanted));
    missing.removeIf(formsByKey::containsKey);
    for (int at = 0; missing.size() - at > FEW_NAMES; at += NAMES_PER_COUNT) {
      fetch(missing.subList(at, Math.min(missing.size(), at + NAMES_PER_COUNT)));
    }
  }

  /** How many records have a form that {@link #under} gave. */
  long records(NameForm form) {
    return recordsByCode.getOrDefault(form.code(), 0L);
  }

  /** How many records have any of these forms. Only those that may have two are walked. */
  long records(Collection<NameForm> forms) {
    List<NameForm> shared = forms.stream().filter(NameForm::shared).toList();
    boolean mayOverlap = shared.size() > 1;
    long sum = mayOverlap ? snapshot.find(having(shared), -1, 0, Long.MAX_VALUE).total() : 0;
    for (NameForm form : forms) {
      sum += mayOverlap && form.shared() ? 0 : records(form);
    }
    return sum;
  }

  /** Matches the records that have one of these forms. */
  static Condition having(Collection<NameForm> forms) {
    return Condition.has(SeriesKeys.FORM, forms.stream().map(NameForm::code).toList());
  }

  private void fetch(List<String> names) {
    List<Condition> ranges = new ArrayList<>();
    Map<String, List<NameForm>> read = new HashMap<>();
    for (String key : names) {
      ranges.add(
          new Condition.Between(
              SeriesKeys.NAME, SeriesKeys.firstUnder(key), SeriesKeys.firstAfter(key)));
      read.put(key, new ArrayList<>());
    }
    Map<String, Long> counts =
        snapshot.counts(new Condition.Any(ranges), SeriesKeys.FORM, FORMS_PER_COUNT);
    if (counts.size() == FORMS_PER_COUNT) {
      return;
    }
    counts.forEach(
        (code, count) -> {
          NameForm form = keys.form(code);
          for (String key : form.keys()) {
            List<NameForm> forms = read.get(key);
            if (forms != null) {
              forms.add(form);
              recordsByCode.put(code, count);
            }
          }
        });
    formsByKey.putAll(read);
  }

  private NameForm formOf(Snapshot.ScannedKey filed) {
    String text = filed.key().utf8ToString();
    NameForm form = keys.form(text.substring(text.indexOf('\0') + 1));
    recordsByCode.put(form.code(), filed.count());
    return form;
  }
}
