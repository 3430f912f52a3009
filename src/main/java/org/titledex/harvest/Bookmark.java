package org.titledex.harvest;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How far a source has been harvested. The index keeps it as text, a line for each part.
 *
 * @param set empty for the whole repository
 * @param base empty for the default
 * @param since by the repository's clock, when the last list was first asked for; null for never
 * @param doubted whether a list from that moment has come once already, shorter than promised
 */
record Bookmark(
    String repository,
    String set,
    String prefix,
    String base,
    @Nullable Instant since,
    boolean doubted) {

  /** Empty if the text is some other program's bookmark. */
  static Optional<Bookmark> read(String text) {
    String[] lines = text.split("\n", -1);
    if (lines.length < 6) {
      return Optional.empty();
    }
    try {
      Instant since = lines[4].isEmpty() ? null : Instant.parse(lines[4]);
      return Optional.of(
          new Bookmark(
              lines[0], lines[1], lines[2], lines[3], since, Boolean.parseBoolean(lines[5])));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  String text() {
    return String.join(
        "\n",
        repository,
        set,
        prefix,
        base,
        Objects.toString(since, ""),
        Boolean.toString(doubted));
  }

  /** The same list, from its very start. */
  Bookmark rewound() {
    return new Bookmark(repository, set, prefix, base, null, false);
  }

  /**
   * Where a list that was asked from here leaves off. One that is short of its promise may have
   * been cut, so it is asked for once more; if it is short again, the promise was an estimate.
   */
  Bookmark after(ListTally list) {
    Instant started = list.started();
    return started == null || (list.isShort() && !doubted)
        ? new Bookmark(repository, set, prefix, base, since, list.isShort())
        : new Bookmark(repository, set, prefix, base, started, false);
  }
}
