package org.titledex.search.series;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Keys;
import org.titledex.index.SeriesKeys;
import org.titledex.index.series.NameForm;
import org.titledex.index.series.NameKeys;
import org.titledex.index.series.ShortName;
import org.titledex.model.SeriesPage;
import org.titledex.numbering.Issn;
import org.titledex.search.paging.Cursor;
import org.titledex.search.series.FormJoiner.Joined;

/**
 * One page of a search for series. The ways of matching are tried in turn, each in the order of
 * names, and a series is listed at the first name by which any of them finds it. For "SP":
 *
 * <ol>
 *   <li>the very name: "SP"
 *   <li>the name in short: "Special publication", "CLT special publication"
 *   <li>names that start so: "Spanish classics"
 *   <li>names with a word that starts so: "Studies in speech"
 * </ol>
 *
 * Text in small letters with no period is likelier unfinished than short, so 2 and 3 change places.
 */
final class NameSearch {
  private static final int MOST_WORDS = 16;
  private static final int MOST_FORMS_SORTED = 1000;
  private static final Pattern ISSN_START = Pattern.compile("\\d{4}-\\d{0,3}");
  private static final Comparator<String> BYTE_ORDER = Comparator.comparing(BytesRef::new);

  /** A way of matching. */
  private interface NameMatch {
    /** Some next keys that may list a series, from this one on; none only at the end. */
    List<String> keysFrom(BytesRef from);

    /** The keys under which a form is found. */
    List<String> keysOf(NameForm form);

    default Optional<String> keyOf(Joined series) {
      return series.forms().stream().flatMap(form -> keysOf(form).stream()).min(BYTE_ORDER);
    }
  }

  private record Listed(int match, String key, Joined series) {
    /** Orders the series under one key: those shown by a name that starts so come first. */
    String tie() {
      String heading = series.shown().heading();
      return (heading.startsWith(key) ? "0" : "1") + heading + "\t" + series.id();
    }
  }

  private final FormDirectory directory;
  private final FormJoiner joiner;
  private final int limit;
  private final List<NameMatch> matches = new ArrayList<>();

  NameSearch(FormDirectory directory, SeriesKeys keys, String query, int limit) {
    NameKeys names = keys.names();
    this.directory = directory;
    this.joiner = new FormJoiner(directory);
    this.limit = limit;
    String key = names.keyOf(query);
    if (key.isEmpty()) {
      matches.add(new Everything());
      return;
    }
    String issn =
        ISSN_START.matcher(query.strip()).matches() ? query.strip() : Issn.normalize(query);
    if (issn != null) {
      matches.add(new StartMatch(NameKeys.issnKey(issn), false));
    }
    boolean looksShort = query.contains(".") || query.equals(query.toUpperCase(Locale.ROOT));
    if (looksShort) {
      matches.add(new StartMatch(key, true));
      addInShort(keys.inShort(query));
    }
    String filingKey = names.looseKeyOf(query);
    Stream.of(key, filingKey)
        .distinct()
        .forEach(start -> matches.add(new StartMatch(start, false)));
    if (!looksShort) {
      addInShort(keys.inShort(query));
    }
    matches.add(withWords(filingKey));
    for (VolumeCitation citation : VolumeCitation.in(query, keys.numberings())) {
      if (citation.number().unknownWords() == 0) {
        matches.add(new StartMatch(names.keyOf(citation.name()), true));
        ShortName name = keys.inShort(citation.name());
        matches.add(
            new SiftedMatch(name.candidates(false), form -> name.extentIn(form).isFinished()));
      }
    }
  }

  /** "SP" is "CLT special publication" sooner than "Arms control and security papers". */
  private void addInShort(ShortName name) {
    Condition candidates = name.candidates(true);
    for (ShortName.Extent least :
        List.of(ShortName.Extent.ALL_BUT_FIRST_WORD, ShortName.Extent.START)) {
      matches.add(new SiftedMatch(candidates, form -> name.extentIn(form).compareTo(least) >= 0));
    }
  }

  /** Names with a word that starts with each of the query's, in any order. */
  private NameMatch withWords(String key) {
    List<String> words =
        Stream.of(key.split(" ", -1))
            .filter(word -> !word.isEmpty())
            .distinct()
            .limit(MOST_WORDS)
            .toList();
    return new SiftedMatch(
        new Condition.All(
            words.stream()
                .<Condition>map(word -> new Condition.Prefix(SeriesKeys.WORD, word))
                .toList()),
        form -> {
          Set<String> own = form.words();
          return words.stream()
              .allMatch(word -> own.stream().anyMatch(one -> one.startsWith(word)));
        });
  }

  SeriesPage page(@Nullable String cursor, String scope) {
    int firstMatch = 0;
    String key = "";
    String tie = "";
    if (cursor != null) {
      Cursor place = Cursor.decode(cursor, scope, 1, 2);
      if (place.numbers().get(0) < 0 || place.numbers().get(0) >= matches.size()) {
        throw Cursor.refusal();
      }
      firstMatch = place.numbers().get(0).intValue();
      key = text(place.keys().get(0));
      tie = text(place.keys().get(1));
    }
    List<Listed> listed = new ArrayList<>();
    for (int match = firstMatch; match < matches.size(); match++) {
      list(match, match == firstMatch ? key : "", match == firstMatch ? tie : "", listed);
    }
    String next = null;
    if (listed.size() > limit) {
      Listed last = listed.get(limit - 1);
      List<BytesRef> place = List.of(new BytesRef(last.key()), new BytesRef(last.tie()));
      next = new Cursor(List.of((long) last.match()), place).encode(scope);
    }
    return new SeriesPage(
        listed.stream().limit(limit).map(one -> joiner.describe(one.series())).toList(), next);
  }

  /** Adds what one way of matching finds after a key and tie, until there is more than a page. */
  private void list(int place, String afterKey, String afterTie, List<Listed> listed) {
    NameMatch match = matches.get(place);
    BytesRef from = new BytesRef(afterKey);
    while (listed.size() <= limit) {
      List<String> keys = match.keysFrom(from);
      if (keys.isEmpty()) {
        return;
      }
      directory.prefetch(keys);
      List<NameForm> forms = new ArrayList<>();
      for (String key : keys) {
        directory.under(key).stream()
            .filter(form -> match.keysOf(form).contains(key))
            .forEach(forms::add);
      }
      Set<String> read = new HashSet<>(keys);
      List<Listed> found = new ArrayList<>();
      for (Joined series : joiner.seriesOf(forms)) {
        Listed one = new Listed(place, match.keyOf(series).orElse(""), series);
        boolean seen = one.key().equals(afterKey) && one.tie().compareTo(afterTie) <= 0;
        if (read.contains(one.key()) && !seen && !isFoundBefore(place, series)) {
          found.add(one);
        }
      }
      found.sort(Comparator.comparing(Listed::key, BYTE_ORDER).thenComparing(Listed::tie));
      listed.addAll(found);
      from = SeriesKeys.firstAfter(keys.get(keys.size() - 1));
    }
  }

  private boolean isFoundBefore(int place, Joined series) {
    return matches.subList(0, place).stream().anyMatch(match -> match.keyOf(series).isPresent());
  }

  private int batch() {
    return 3 * (limit + 1);
  }

  private static String text(BytesRef bytes) {
    return new String(bytes.bytes, bytes.offset, bytes.length, UTF_8);
  }

  private static BytesRef later(BytesRef one, BytesRef other) {
    return one.compareTo(other) >= 0 ? one : other;
  }

  /** Every series, under the name that it is shown by. */
  private final class Everything implements NameMatch {
    @Override
    public List<String> keysFrom(BytesRef from) {
      return directory.keysFrom(later(from, new BytesRef(" ")), null, null, batch());
    }

    @Override
    public List<String> keysOf(NameForm form) {
      return List.of(form.heading());
    }

    @Override
    public Optional<String> keyOf(Joined series) {
      return Optional.of(series.shown().heading());
    }
  }

  /** Names or ISSNs that start with the query, the very name first; or that name alone. */
  private final class StartMatch implements NameMatch {
    private final String start;
    private final boolean whole;

    StartMatch(String start, boolean whole) {
      this.start = start;
      this.whole = whole;
    }

    @Override
    public List<String> keysFrom(BytesRef from) {
      BytesRef first = new BytesRef(start);
      BytesRef end = whole ? SeriesKeys.firstAfter(start) : Keys.afterAllUnder(first);
      return end != null && from.compareTo(end) >= 0
          ? List.of()
          : directory.keysFrom(later(from, first), end, null, batch());
    }

    @Override
    public List<String> keysOf(NameForm form) {
      return form.keys().stream()
          .filter(key -> whole ? key.equals(start) : key.startsWith(start))
          .toList();
    }
  }

  /** The forms that pass a test, among those of the records that meet a condition. */
  private final class SiftedMatch implements NameMatch {
    private final Condition condition;
    private final Predicate<NameForm> test;
    private boolean counted;
    private @Nullable List<String> headings;

    SiftedMatch(Condition condition, Predicate<NameForm> test) {
      this.condition = condition;
      this.test = test;
    }

    /** Few matches are sorted here; many lie close enough together for a scan to find soon. */
    @Override
    public List<String> keysFrom(BytesRef from) {
      if (!counted) {
        counted = true;
        List<NameForm> forms = directory.formsOf(condition, MOST_FORMS_SORTED);
        if (forms != null) {
          headings =
              forms.stream()
                  .flatMap(form -> keysOf(form).stream())
                  .distinct()
                  .sorted(BYTE_ORDER)
                  .toList();
        }
      }
      if (headings == null) {
        return directory.keysFrom(later(from, new BytesRef(" ")), null, condition, batch());
      }
      return headings.stream()
          .filter(key -> new BytesRef(key).compareTo(from) >= 0)
          .limit(limit + 1L)
          .toList();
    }

    @Override
    public List<String> keysOf(NameForm form) {
      return test.test(form) ? List.of(form.heading()) : List.of();
    }
  }
}
