package org.titledex.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.harvest.MockRepository.Answer;
import org.titledex.model.HarvestReport;
import org.titledex.model.UnavailableException;

/** What real repositories do. */
class MisbehavingRepositoryTest extends Harvested {
  private static final int ALWAYS = Integer.MAX_VALUE;
  private static final String TOKEN = "<resumptionToken.*</resumptionToken>";

  static Stream<Named<UnaryOperator<Answer>>> failures() {
    return Stream.of(
        Named.of("429", right -> new Answer(429, "Slow down")),
        Named.of("500", right -> new Answer(500, "<html>Oops</html>")),
        Named.of("502 with a whole list", right -> new Answer(502, right.body())),
        Named.of("503 with Retry-After", right -> new Answer(503, "").with("Retry-After", "0")),
        Named.of(
            "a busy page with status 200",
            right -> new Answer(200, "<html>Busy</html>").with("Retry-After", "0")),
        Named.of("an empty body", right -> new Answer(200, "")),
        Named.of(
            "an envelope with no list",
            right -> right.edited("(?s)<ListRecords>.*</ListRecords>", "")),
        Named.of("cut after a record", right -> right.edited("(?s)<resumptionToken.*", "")),
        Named.of(
            "a dropped connection",
            right ->
                new Answer(200, right.body().substring(0, 500), right.body().length(), Map.of())));
  }

  @ParameterizedTest
  @MethodSource("failures")
  void triesAgainAndThenSaysThatItCannotFinishAndRemovesNothing(UnaryOperator<Answer> failure) {
    spoil(2, 2, failure);
    harvest();
    assertThat(pagesAsked()).containsExactly(1, 2, 2, 2, 3, 4);
    assertInStep();

    repository.delete(1);
    spoil(3, ALWAYS, failure);
    assertThatThrownBy(() -> index.harvest(request().full(true).indexing(run -> run.maxLoss(100))))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContainingAll("tries", "did not finish");
    assertThat(pagesAsked()).hasSizeLessThan(15);
    assertThat(titles()).hasSize(11);

    mend();
    harvest();
    assertInStep();
  }

  @Test
  void readsAnErrorThatComesWithStatus422() {
    repository.fault =
        (asked, right) -> right.body().contains("<error") ? new Answer(422, right.body()) : right;
    harvest();
    repository.asked.clear();
    assertThat(harvest().indexed().committed()).isTrue();
    assertThat(pagesAsked()).containsExactly(1);
    assertThatThrownBy(() -> index.harvest(request().prefix("mets")))
        .hasMessageContainingAll("cannotDisseminateFormat (Not so)", "mets");
    assertInStep();
  }

  @Test
  void takesAGoodReplyAtOnceThoughItSaysRetryAfter() {
    repository.fault = (asked, right) -> right.with("Retry-After", "3600");
    harvest();
    assertThat(pagesAsked()).containsExactly(1, 2, 3, 4);
    assertInStep();
  }

  @Test
  void waitsAsLongAsItIsAskedToWithinReason() {
    List<String> log = new ArrayList<>();
    spoil(2, 1, right -> new Answer(429, "").with("Retry-After", "1"));
    index.harvest(request().log(log::add));
    assertThat(log).singleElement().asString().endsWith("status 429; trying again in 1 s");

    for (int day = 0; day < 2; day++) {
      spoil(
          2, 1, right -> new Answer(503, "").with("Retry-After", "Fri, 01 Jan 2100 00:00:00 GMT"));
      assertThatThrownBy(() -> index.harvest(request().full(true)))
          .hasMessageContaining("asks for a wait");
      assertThat(pagesAsked()).isEqualTo(day == 0 ? List.of(1, 2) : List.of(2));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u000b", "\u0000", "&#x1f;", "&#27;", "\uffff"})
  void readsPastACharacterThatXmlForbids(String character) {
    repository.put(5, "Vertical" + character + "tab");
    HarvestReport report = harvest();
    assertThat(titles()).hasSize(11).anyMatch(title -> title.matches("Vertical ?tab"));
    if (!character.startsWith("&")) {
      assertThat(report.indexed().warnings().toString()).contains("reply 2");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"badResumptionToken", "badArgument", "noRecordsMatch"})
  void startsTheListAgainWhenATokenExpiresSinceRecordsAreOutOfDateOrder(String error) {
    // The first reply has the newest record, and the later ones have older.
    repository.put(1, "Book 1, revised");
    spoil(3, 1, right -> repository.error(422, error));
    assertThat(harvest().fetched()).isEqualTo(11);
    assertThat(pagesAsked()).containsExactly(1, 2, 3, 1, 2, 3, 4);
    assertThat(repository.lists()).noneMatch(asked -> asked.arguments().containsKey("from"));
    assertInStep();

    spoil(3, ALWAYS, right -> repository.error(200, error));
    assertThatThrownBy(() -> index.harvest(request().full(true).indexing(run -> run.maxLoss(100))))
        .hasMessageContainingAll(error, "did not finish");
    assertThat(pagesAsked()).hasSize(9);
    assertInStep();
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 500})
  void startsAgainWhenTheTokenOfAnEarlierRunIsForgotten(int status) {
    spoil(3, ALWAYS, right -> new Answer(503, ""));
    assertThatThrownBy(this::harvest).hasMessageContaining("status 503");
    spoil(
        3,
        status == 200 ? 1 : 6,
        right -> status == 200 ? repository.error(200, "badResumptionToken") : new Answer(500, ""));
    harvest();
    assertThat(pagesAsked()).startsWith(3).endsWith(3, 1, 2, 3, 4);
    assertInStep();
  }

  @Test
  void stopsWhenATokenReturnsItself() {
    harvest();
    spoil(2, ALWAYS, right -> right.edited(">6\\|", ">3|"));
    assertThatThrownBy(() -> index.harvest(request().full(true).indexing(run -> run.maxLoss(100))))
        .hasMessageContainingAll("repeats itself", "did not finish");
    assertThat(pagesAsked()).hasSizeLessThan(10);
    assertInStep();
  }

  @Test
  void finishesWhenOnlyTheLastReplyReturnsItsToken() {
    spoil(
        4,
        ALWAYS,
        right -> right.edited("></resumptionToken>", ">9|oai_dc||a+b &amp;</resumptionToken>"));
    assertThat(harvest().fetched()).isEqualTo(11);
    assertInStep();
  }

  @Test
  void followsOneTokenThroughAWholeListButNotPastALostReply() {
    AtomicInteger place = new AtomicInteger();
    AtomicInteger losses = new AtomicInteger(1);
    repository.fault =
        (asked, right) -> {
          if (!asked.isList()) {
            return right;
          }
          int offset = asked.page() == 1 ? place.updateAndGet(unused -> 0) : place.addAndGet(3);
          Answer next =
              repository.answer(
                  Map.of("verb", "ListRecords", "resumptionToken", offset + "|oai_dc||a+b &"));
          return offset == 6 && losses.getAndDecrement() > 0
              ? new Answer(502, "")
              : next.edited(TOKEN, offset == 9 ? "" : "<resumptionToken>next</resumptionToken>");
        };
    harvest();
    assertInStep();
  }

  @Test
  void believesAListThatEndsInNoRecordsMatchOnceItHasDoneSoTwice() {
    repository.fault =
        (asked, right) ->
            right
                .edited("></resumptionToken>", ">12|oai_dc||a+b &amp;</resumptionToken>")
                .edited(" completeListSize='\\d+'", "");
    harvest();
    assertThat(pagesAsked()).containsExactly(1, 2, 3, 4, 5, 1, 2, 3, 4, 5);
    assertInStep();
  }

  @Test
  void neitherPassesOverNorRemovesWhatAShortListLacks() {
    UnaryOperator<Answer> ending = right -> right.edited(TOKEN, "");
    spoil(3, 1, ending);
    assertThat(harvest().notices())
        .singleElement()
        .asString()
        .contains("promised 11 records and listed 9");
    harvest();
    assertInStep();

    spoil(
        4,
        1,
        right -> right.edited("(?s)\n<record><header><identifier>oai:test:11.*</record>", ""));
    assertThat(index.harvest(request().full(true)).indexed().committed()).isFalse();
    assertInStep();
  }

  @Test
  void aShortListDoesNotReplaceAWholeOne() {
    harvest();
    spoil(3, 1, right -> right.edited(TOKEN, ""));
    HarvestReport report = index.harvest(request().indexing(run -> run.replace(true)));
    assertThat(report.notices()).singleElement().asString().contains("--max-loss");
    assertInStep();
  }

  @Test
  void takesACountThatIsAlwaysTooHighForAnEstimate() {
    repository.fault =
        (asked, right) -> right.edited("completeListSize='\\d+'", "completeListSize='500'");
    assertThat(Stream.generate(this::harvest).limit(3).map(HarvestReport::fetched))
        .containsExactly(11L, 11L, 0L);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void asksInDaysOfARepositoryThatKnowsNoFiner(boolean claimsSeconds) {
    repository.inDays = true;
    if (claimsSeconds) {
      repository.fault = (asked, right) -> right.edited("YYYY-MM-DD", "YYYY-MM-DDThh:mm:ssZ");
    }
    harvest();
    repository.put(2, "Book 2, revised the same day");
    HarvestReport second = harvest();
    assertThat(second.from()).isEqualTo("2003-04-05");
    assertThat(second.indexed().changed()).isEqualTo(1);
    assertInStep();

    repository.clock = Instant.parse("2003-04-09T02:00:00Z");
    harvest();
    assertThat(harvest().from())
        .as("it is still the day before in America")
        .isEqualTo("2003-04-08");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2003-04-05T17:00:00+02:00",
        "2003-04-05T15:00:00.75Z",
        "2003-04-05T10:00:00-0500"
      })
  void takesTheNextDateFromTheRepositorysClockAtTheStartOfTheList(String written) {
    spoil(1, 1, right -> right.edited("<responseDate>[^<]*", "<responseDate>" + written));
    harvest();
    assertThat(harvest().from()).isEqualTo("2003-04-05T15:00:00Z");
  }

  @Test
  void asksForEverythingAgainOfARepositoryWithoutAClock() {
    repository.fault = (asked, right) -> right.edited("<responseDate>[^<]*", "<responseDate>today");
    assertThat(harvest().notices()).singleElement().asString().contains("does not give its time");
    assertThat(harvest().fetched()).isEqualTo(11);
  }

  @Test
  void aRecordThatComesWithoutMetadataCostsOnlyItself() {
    spoil(4, 1, right -> right.edited("(?s)<metadata>.*?</metadata>", ""));
    HarvestReport report = harvest();
    assertThat(titles()).hasSize(9);
    assertThat(report.indexed().warnings().toString()).contains("oai:test:10", "oai:test:11");
  }

  @Test
  void getsNoFurtherInAFormatThatItCannotRead() {
    repository.fault =
        (asked, right) ->
            right.edited("(?s)<metadata>.*?</metadata>", "<metadata><mets/></metadata>");
    assertThat(harvest().indexed().errors()).isNotEmpty();
    mend();
    assertThat(harvest().fetched()).isEqualTo(11);
  }

  @Test
  void saysWhenDeletionsWillNotBeHeardOf() {
    repository.fault = (asked, right) -> right.edited("persistent", "no");
    assertThat(harvest().notices()).singleElement().asString().contains("--full");
  }
}
