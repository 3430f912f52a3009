package org.titledex.kill;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.apache.commons.io.file.PathUtils;
import org.titledex.TestCatalog;
import org.titledex.Titledex;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import org.titledex.model.Progress;

/**
 * One write of an endless series that follows from its numbers alone, so that the writer and its
 * killer both know what the index must hold after each. Making one twice changes nothing.
 *
 * <p>Steps 0 to 4 are the life of index 0, steps 5 to 9 that of index 1, and so on. An even one
 * starts from an index of format 1, and an odd one from nothing.
 */
record WriteStep(int writer, int number) {
  enum Action {
    MIGRATION,
    FIRST_RUN,
    UPDATE,
    DELETE,
    PRUNE,
    REPLACE,
    REBUILD
  }

  static final int LIFE = 5;

  private static final int BOOKS = 24;
  private static final List<Action> LATER =
      List.of(
          Action.UPDATE,
          Action.UPDATE,
          Action.DELETE,
          Action.PRUNE,
          Action.REPLACE,
          Action.REBUILD);

  static WriteStep parse(String text) {
    String[] numbers = text.split(":", -1);
    return new WriteStep(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]));
  }

  @Override
  public String toString() {
    return writer + ":" + number;
  }

  Path index(Path folder) {
    return folder.resolve(writer + "-" + life());
  }

  /** Makes the index's folder as it is before the first step, unless it is there. */
  Path prepare(Path folder) throws IOException {
    Path index = index(folder);
    if (!Files.exists(index)) {
      Files.createDirectory(index);
      if (action() == Action.MIGRATION) {
        PathUtils.copyDirectory(Path.of("testdata", "formats", "1"), index);
      }
    }
    return index;
  }

  int life() {
    return number / LIFE;
  }

  boolean isFirst() {
    return number % LIFE == 0;
  }

  boolean isLast() {
    return number % LIFE == LIFE - 1;
  }

  WriteStep plus(int steps) {
    return new WriteStep(writer, number + steps);
  }

  Action action() {
    if (isFirst()) {
      return life() % 2 == 0 ? Action.MIGRATION : Action.FIRST_RUN;
    }
    return LATER.get(random().nextInt(LATER.size()));
  }

  /** Returns once the write is acknowledged. */
  void make(Titledex index) {
    switch (action()) {
      case MIGRATION -> index.status();
      case FIRST_RUN, UPDATE -> require(index.index(request()));
      case PRUNE -> require(index.index(request().prune(true).maxLoss(100)));
      case REPLACE -> require(index.index(request().replace(true)));
      case DELETE -> require(index.delete(List.copyOf(books().keySet())));
      case REBUILD -> require(index.rebuild(List.of(), Progress.NONE));
    }
  }

  /** The title of each record after this step, given those of the index of format 1. */
  Map<String, String> titlesAfter(Map<String, String> migrated) {
    Map<String, String> titles = isFirst() ? new TreeMap<>() : plus(-1).titlesAfter(migrated);
    switch (action()) {
      case MIGRATION -> titles.putAll(migrated);
      case FIRST_RUN, UPDATE -> titles.putAll(books());
      case PRUNE, REPLACE -> {
        titles.keySet().removeIf(id -> action() == Action.REPLACE || !migrated.containsKey(id));
        titles.putAll(books());
      }
      case DELETE -> titles.keySet().removeAll(books().keySet());
      case REBUILD -> {}
    }
    return titles;
  }

  private Map<String, String> books() {
    Map<String, String> books = new TreeMap<>();
    random()
        .ints(BOOKS / 2, 0, BOOKS)
        .forEach(
            i -> books.put(TestCatalog.BASE + "killed" + i, "Book " + i + " of step " + number));
    return books;
  }

  private IndexRequest request() {
    List<String> turtle = new ArrayList<>();
    books()
        .forEach(
            (id, title) ->
                turtle.add(
                    "<%1$s> a bf:Work; bf:title [bf:mainTitle '%2$s'] . <%1$si> a bf:Instance; bf:instanceOf <%1$s> ."
                        .formatted(id, title)));
    return TestCatalog.request(String.join("\n", turtle)).source("killed");
  }

  private SplittableRandom random() {
    return new SplittableRandom((long) writer << 32 | number);
  }

  private static void require(IndexReport report) {
    if (!report.committed() || !report.errors().isEmpty()) {
      throw new AssertionError(report.toString());
    }
  }
}
