package org.titledex.numbering;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.titledex.numbering.Level.LevelKind;

/**
 * A volume's number within a series, read into levels that sort and match by value. A typed number
 * finds the volumes whose {@link #terms} hold the first of its {@link #queries} that any holds.
 *
 * <pre>
 *   recorded           terms                    typed       queries, in turn
 *   v. 5, no. 2-3      5, 5/2, 5/2/3, 5/3       5, no. 3    5/3, doubtfully 5/3
 *   Heft 11/12         11, 11/12, doubtfully 12 12          12, doubtfully 12
 * </pre>
 *
 * So 12 finds "Heft 11/12" only where no volume is plainly number 12.
 */
public final class Numbering {
  private static final int LONGEST_KEY = 120;
  private static final int LONGEST_TERM = 24;
  private static final int MOST_LEADING_LEVELS = 8;
  private static final byte DOUBTFUL = (byte) 0xFD;
  private static final byte HASHED = (byte) 0xFE;
  private static final byte UNNUMBERED = (byte) 0xFF;

  private final String text;
  private final List<LevelReader> readings;
  private final List<Level> run;
  private final List<Level> levels;

  /** A number with a reading for each side of its "=" signs, and its words to match as text. */
  Numbering(String text, List<LevelReader> readings) {
    this.text = text;
    this.readings = readings;
    this.run = readings.isEmpty() ? List.of() : readings.get(0).run;
    this.levels = readings.isEmpty() ? List.of() : readings.get(0).levels();
  }

  /** Whether a value could be read from it. */
  public boolean isReadable() {
    return !levels.isEmpty();
  }

  /** Whether nothing at all was written. */
  public boolean isEmpty() {
    return text.isEmpty();
  }

  /** How many of its words are neither values nor known captions. */
  public int unknownWords() {
    return readings.isEmpty() ? 0 : readings.get(0).unknownWords;
  }

  /** Sorts numbers by value, then codes, then later runs, then mere text, then no number. */
  public BytesRef sortKey() {
    if (isEmpty()) {
      return new BytesRef(new byte[] {UNNUMBERED});
    }
    BytesRef key = Level.key(whole());
    key.length = Math.min(key.length, LONGEST_KEY);
    return key;
  }

  /** What finds this volume: its leading levels, and the members of its ranges and lists. */
  public Set<BytesRef> terms() {
    Set<BytesRef> terms = new LinkedHashSet<>(queries(false));
    for (LevelReader reading : readings) {
      addLeading(terms, reading.run, reading.levels());
      if (reading.steps.size() < 2) {
        continue;
      }
      List<Level> written = reading.written();
      addLeading(terms, reading.run, written);
      if (reading.endsInYear()) {
        addLeading(terms, reading.run, List.of(written.get(1), written.get(0)));
      }
      RangeMembers members = new RangeMembers(reading.steps);
      members.sure.forEach(member -> addLeading(terms, reading.run, member));
      members.doubtful.forEach(member -> terms.add(doubtful(member)));
      LevelReader.Step last = reading.steps.get(written.size() - 1);
      NumberToken first = reading.steps.get(0).token();
      if ((first.isYear() || first.ordinal) && !last.caption().isEmpty()) {
        terms.add(doubtful(List.of(last.level())));
      }
    }
    return terms;
  }

  /** The terms to look this number up by, the strictest first. */
  public List<BytesRef> queries() {
    return queries(true);
  }

  /** Its run of numbering: 1, or 2 for a new series, or 3 for a third. */
  public int run() {
    return run.isEmpty() ? 1 : Integer.parseInt(run.get(0).value());
  }

  /** The whole numbers that it holds at its first level, in order; none for a code or text. */
  public List<Long> wholeNumbers() {
    if (levels.isEmpty() || levels.get(0).whole() < 0) {
      return List.of();
    }
    TreeSet<Long> numbers = new TreeSet<>(List.of(levels.get(0).whole()));
    RangeMembers members = new RangeMembers(readings.get(0).steps);
    for (List<Level> member : joined(members.sure, members.doubtful)) {
      if (member.size() == 1 && member.get(0).whole() >= 0) {
        numbers.add(member.get(0).whole());
      }
    }
    return List.copyOf(numbers);
  }

  /** The whole number that it sorts at, or -1 if it has none. */
  public long firstWholeNumber() {
    return levels.isEmpty() ? -1 : levels.get(0).whole();
  }

  /** Whether a word names one of its levels, as in "Tome IV" and "4. Band". */
  boolean hasCaption() {
    return readings.get(0).captioned;
  }

  /** Whether its first level has a word in front that is no known caption. */
  boolean opensWithUnknownWord() {
    LevelReader reading = readings.get(0);
    return !reading.steps.isEmpty()
        && reading.otherCaptions.contains(reading.steps.get(0).caption());
  }

  /** Whether it has a date or the like that does not place it. */
  boolean hasRemarks() {
    return readings.get(0).steps.size() + unknownWords() < readings.get(0).literal.size();
  }

  /**
   * Its values without their captions: "Tome IV, pt. B" gives "4 b". Other words stay, so that
   * "Supplement II" does not fall among the volumes.
   */
  String inFigures() {
    StringJoiner figures = new StringJoiner(" ");
    for (LevelReader.Step step : readings.get(0).steps) {
      Level level = step.level();
      if (readings.get(0).otherCaptions.contains(step.caption())) {
        figures.add(step.caption());
      }
      // An addition such as "bis" is to follow the letters.
      figures.add(level.kind() == LevelKind.ADDITION ? "zz" + level.value() : level.value());
    }
    return figures.toString();
  }

  private List<BytesRef> queries(boolean withDoubtful) {
    if (isEmpty()) {
      return List.of();
    }
    List<BytesRef> queries = new ArrayList<>(3);
    if (isReadable() && !readings.get(0).literal.equals(readings.get(0).written())) {
      queries.add(term(joined(run, readings.get(0).literal)));
    }
    queries.add(term(whole()));
    if (withDoubtful && isReadable()) {
      queries.add(doubtful(levels));
    }
    return queries;
  }

  private List<Level> whole() {
    boolean runAlone = !run.isEmpty() && readings.get(0).literal.isEmpty();
    return isReadable() || runAlone
        ? joined(run, levels)
        : List.of(new Level(LevelKind.TEXT, text));
  }

  /** Adds each start of the levels: as they are, without their run, and without leading codes. */
  private static void addLeading(Set<BytesRef> terms, List<Level> run, List<Level> levels) {
    List<Level> all = joined(run, levels);
    for (int start = 0; start < Math.min(all.size(), MOST_LEADING_LEVELS); start++) {
      for (int end = start + 1; end <= Math.min(all.size(), start + MOST_LEADING_LEVELS); end++) {
        boolean codesAlone = end < all.size() && all.get(end - 1).kind() == LevelKind.CODE;
        if (start == 0 || !codesAlone) {
          terms.add(term(all.subList(start, end)));
        }
      }
      terms.add(term(all.subList(start, all.size())));
      if (all.get(start).kind() == LevelKind.NUMBER) {
        break;
      }
    }
  }

  private static BytesRef doubtful(List<Level> levels) {
    BytesRefBuilder marked = new BytesRefBuilder();
    marked.append(DOUBTFUL);
    marked.append(term(levels));
    return marked.get();
  }

  private static BytesRef term(List<Level> levels) {
    BytesRef key = Level.key(levels);
    if (key.length <= LONGEST_TERM) {
      return key;
    }
    long hash = MurmurHash3.hash128x64(key.bytes, key.offset, key.length, 0)[0];
    return new BytesRef(ByteBuffer.allocate(1 + Long.BYTES).put(HASHED).putLong(hash).array());
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    if (first.isEmpty()) {
      return second;
    }
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
