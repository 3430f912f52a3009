package org.titledex.harvest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.Titledex;
import org.titledex.harvest.MockRepository.Answer;
import org.titledex.model.HarvestReport;
import org.titledex.model.HarvestRequest;
import org.titledex.model.Hit;
import org.titledex.model.SearchRequest;

/** A new index, and a repository of eleven books in four replies. */
abstract class Harvested {
  @TempDir Path temp;
  Path folder;
  Titledex index;
  MockRepository repository;

  @BeforeEach
  void open() throws IOException {
    folder = temp.resolve("index");
    index = Titledex.open(folder);
    repository = new MockRepository(11);
  }

  @AfterEach
  void close() {
    repository.close();
    index.close();
  }

  HarvestRequest request() {
    return new HarvestRequest(repository.url()).environment(Map.of()).retryPause(Duration.ZERO);
  }

  HarvestReport harvest() {
    return index.harvest(request());
  }

  List<Hit> hits() {
    return index.search(new SearchRequest("").limit(100)).hits();
  }

  List<String> titles() {
    return hits().stream().map(Hit::title).toList();
  }

  void assertInStep() {
    assertThat(titles()).containsExactlyInAnyOrderElementsOf(repository.titles());
  }

  /** Spoils one reply of the list, the next few times that it is asked for. */
  void spoil(int page, int times, UnaryOperator<Answer> spoiler) {
    AtomicInteger left = new AtomicInteger(times);
    repository.asked.clear();
    repository.fault =
        (asked, right) ->
            asked.page() == page && left.getAndDecrement() > 0 ? spoiler.apply(right) : right;
  }

  void mend() {
    spoil(0, 0, right -> right);
  }

  List<Integer> pagesAsked() {
    return repository.lists().stream().map(MockRepository.Asked::page).toList();
  }
}
