package org.titledex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.titledex.index.Manifest;
import org.titledex.model.BrowsePage;
import org.titledex.model.BrowseRequest;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Hit;
import org.titledex.model.Progress;
import org.titledex.model.SearchRequest;
import org.titledex.model.SearchResult;
import org.titledex.model.SeriesEntry;
import org.titledex.model.Title;
import org.titledex.model.VolumesRequest;

/**
 * An index that a release wrote opens, whole, in every later one. Each fixture is the sample
 * catalog of its day, with Swedish filing.
 */
class FormatFixtureTest {
  private static final Map<Integer, Integer> RECORDS = Map.of(1, 122, 2, 128);

  @TempDir Path folder;

  static IntStream formats() {
    return IntStream.rangeClosed(1, Manifest.FORMAT);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void answersTakesUpdatesAndRebuilds(int format) throws IOException {
    PathUtils.copyDirectory(Path.of("testdata/formats", Integer.toString(format)), folder);
    try (Titledex index = Titledex.open(folder)) {
      int records = RECORDS.get(format);
      assertWhole(index, records);
      index.index(
          TestCatalog.request(":new a bf:Work; bf:title [bf:mainTitle \"A later arrival\"] ."));
      assertWhole(index, records + 1);
      index.rebuild(List.of(), Progress.NONE);
      assertWhole(index, records + 1);
    }
  }

  /** Every record is read, and found again through terms and keys that today's code makes. */
  private static void assertWhole(Titledex index, int records) {
    List<Hit> all = new ArrayList<>();
    String cursor = null;
    do {
      SearchResult page = index.search(new SearchRequest("").limit(100).cursor(cursor));
      all.addAll(page.hits());
      cursor = page.next();
    } while (cursor != null);
    assertThat(all).hasSize(records);
    for (Hit hit : all) {
      CatalogRecord record = index.record(hit.id()).orElseThrow();
      for (Title title : record.titles()) {
        SearchResult found = index.search(new SearchRequest(title.text()));
        assertThat(found.match()).as(title.text()).isEqualTo(SearchResult.Match.ALL);
        assertThat(found.hits()).extracting(Hit::id).as(title.text()).contains(hit.id());
      }
      assertThat(
              index
                  .browse(new BrowseRequest(hit.filing()).locale("sv").variants(false).limit(3))
                  .entries())
          .extracting(BrowsePage.Heading::filing)
          .contains(hit.filing());
      for (SeriesEntry entry : record.series()) {
        assertThat(index.volumes(new VolumesRequest(entry.name()).number(entry.number())).hits())
            .extracting(volume -> volume.hit().id())
            .as(entry.toString())
            .contains(hit.id());
      }
    }
  }
}
