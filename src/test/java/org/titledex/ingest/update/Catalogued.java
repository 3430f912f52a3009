package org.titledex.ingest.update;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.TestCatalog;
import org.titledex.Titledex;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Hit;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import org.titledex.model.SearchRequest;

/** An index that starts empty, and short ways to change it and look at it. */
abstract class Catalogued {
  @TempDir Path folder;
  Titledex index;

  @BeforeEach
  void open() {
    index = Titledex.open(folder.resolve("index"));
  }

  @AfterEach
  void close() {
    index.close();
  }

  /** One run, in which each text is a file. */
  static IndexRequest files(String... turtles) {
    return new IndexRequest(
        Stream.of(turtles).map(turtle -> TestCatalog.request(turtle).inputs().get(0)).toList());
  }

  IndexReport send(String... turtles) {
    return index.index(files(turtles));
  }

  CatalogRecord record(String name) {
    return index.record(TestCatalog.BASE + name).orElseThrow();
  }

  List<String> members(String name) {
    return record(name).members().stream()
        .map(member -> member.id().replace(TestCatalog.BASE, ""))
        .toList();
  }

  List<String> titles() {
    return index.search(new SearchRequest("")).hits().stream().map(Hit::title).sorted().toList();
  }

  List<String> ids() {
    return index.search(new SearchRequest("")).hits().stream().map(Hit::id).sorted().toList();
  }

  static String warningsOf(IndexReport report) {
    return report.warnings().toString();
  }
}
