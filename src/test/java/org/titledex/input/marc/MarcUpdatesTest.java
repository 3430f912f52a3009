package org.titledex.input.marc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.Titledex;
import org.titledex.model.Hit;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import org.titledex.model.Input;
import org.titledex.model.SearchRequest;

/** No MARC record is lost in silence, to a damaged copy or to another with its number. */
class MarcUpdatesTest {
  private static final String WEIR = book("001 b1", "245 10$aWeir");
  private static final String SALT = book("001 b2", "100 1 $aRenwick, Ada", "245 10$aSalt roads");

  @TempDir Path folder;
  private Titledex index;

  @BeforeEach
  void open() {
    index = Titledex.open(folder);
  }

  @AfterEach
  void close() {
    index.close();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFullExportKeepsTheEarlierVersionOfAnUnreadableRecord(boolean replace) {
    index.index(file(WEIR, SALT, book("001 b3", "245 10$aWithdrawn")));
    var before = index.record("urn:marc:b2#Work");
    for (int night = 0; night < 2; night++) {
      IndexReport report = index.index(full(replace, WEIR, damaged(SALT)));
      assertThat(titles()).containsExactlyInAnyOrder("Weir", "Salt roads");
      assertThat(index.record("urn:marc:b2#Work")).isEqualTo(before);
      assertThat(warnings(report))
          .hasSize(2)
          .contains("the earlier version of an unreadable record was kept: urn:marc:b2#Work");
    }
    index.index(full(replace, WEIR));
    assertThat(titles()).containsExactly("Weir");
  }

  @Test
  void anotherWordOnAnUnreadableRecordStands() {
    index.index(file(WEIR, SALT));
    index.index(full(true, WEIR, book("001 b2", "245 10$aSalt ways"), damaged(SALT)));
    assertThat(titles()).containsExactlyInAnyOrder("Weir", "Salt ways");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRemovalIsInDoubtIfAnUnreadableRecordHasNoNumber(boolean replace) {
    index.index(file(WEIR, SALT));
    IndexReport report = index.index(full(replace, WEIR, "00040nam a22 past mending\u001D"));
    assertThat(report.removed()).isOne();
    assertThat(warnings(report))
        .anyMatch(line -> line.startsWith("a record may have been removed only because"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "003 Town | 003 College | 003 Town, then College",
        "040   $aTown | 040   $aCollege | 040 Town, then College",
        "003 Town | 003 TOWN |",
        "003 Town | 040   $aCollege |"
      })
  void anotherLibrarysRecordWithTheSameNumberIsAWarning(String one, String other, String shown) {
    String first = book("001 b1", one, "245 10$aWeir");
    String second = book("001 b1", other, "245 10$aSalt roads");
    IndexReport together = index.index(file(first, second));
    index.index(file(first));
    IndexReport inTurn = index.index(file(second));
    for (IndexReport report : List.of(together, inTurn)) {
      assertThat(warnings(report))
          .hasSize(shown == null ? 0 : 1)
          .allMatch(line -> line.endsWith("its own --base: urn:marc:b1#Work: " + shown));
    }
    assertThat(warnings(index.index(file(second)))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anotherLibrarysDeletionWithTheSameNumberIsAWarning(boolean inOneRun) {
    String ours = book("001 b1", "003 Town", "245 10$aWeir");
    for (String library : List.of("003 Town", "003 College", "005 2020")) {
      String stub = new MarcSample("00000dam a2200000 a 4500", List.of("001 b1", library)).binary();
      index.index(file(SALT, inOneRun ? SALT : ours));
      IndexReport report = index.index(inOneRun ? file(ours, stub) : file(stub));
      assertThat(titles()).containsExactly("Salt roads");
      assertThat(warnings(report))
          .hasSize(library.endsWith("College") ? 1 : 0)
          .allMatch(
              line -> line.matches(".*was deleted.*urn:marc:b1#Work: 003 Town, then College"));
    }
  }

  @Test
  void aNumberTwiceInOneFileIsAWarningOnlyInAFullExport() {
    String other = book("001 b1", "245 10$aSalt roads");
    assertThat(warnings(index.index(file(WEIR, other)))).isEmpty();
    String stub = new MarcSample("00000dam a2200000 a 4500", List.of("001 b1")).binary();
    assertThat(warnings(index.index(full(true, SALT, WEIR, stub)))).isEmpty();
    assertThat(warnings(index.index(full(true, WEIR, other))))
        .containsExactly(
            "two MARC records in one file have the same 001, and only the later counts: urn:marc:b1#Work");
  }

  private static String book(String... fields) {
    return MarcSample.book(fields).binary();
  }

  /** With two fields run together, and so fewer than its directory lists. */
  private static String damaged(String record) {
    return record.replace("Ada\u001E", "");
  }

  private static IndexRequest file(String... records) {
    Input input = Input.of("export.mrc", new ByteArrayInputStream(MarcSample.bytes(records)));
    return new IndexRequest(List.of(input));
  }

  private static IndexRequest full(boolean replace, String... records) {
    return file(records).replace(replace).prune(!replace).maxLoss(100);
  }

  private List<String> titles() {
    return index.search(new SearchRequest("")).hits().stream().map(Hit::title).toList();
  }

  private static List<String> warnings(IndexReport report) {
    return report.warnings().stream()
        .map(group -> group.kind() + ": " + String.join("; ", group.places()))
        .toList();
  }
}
