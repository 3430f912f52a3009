package org.titledex.numbering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.apache.lucene.util.BytesRef;
import org.titledex.rules.Rules;

class NumberingPropertiesTest {
  private static final Numberings NUMBERINGS = new Numberings(Rules.bundled());
  private static final SeriesStatements STATEMENTS = new SeriesStatements(NUMBERINGS);

  @Property(seed = "11")
  void keysSortAsTheLevelsDo(
      @ForAll @Size(min = 1, max = 3) List<@LongRange(max = Long.MAX_VALUE) Long> one,
      @ForAll @Size(min = 1, max = 3) List<@LongRange(max = Long.MAX_VALUE) Long> other) {
    int byValue = Arrays.compare(one.toArray(Long[]::new), other.toArray(Long[]::new));
    int byKey = keyOf(one, "v. ", ", pt. ").compareTo(keyOf(other, "Bd. ", ", Heft "));
    assertThat(Integer.signum(byKey)).isEqualTo(Integer.signum(byValue));
  }

  @Property(seed = "12")
  void aRangeHoldsItsMembersAndNoOthers(
      @ForAll @IntRange(min = 1, max = 5000) int first,
      @ForAll @IntRange(min = 1, max = 10) int span) {
    Numbering range = NUMBERINGS.parse("no. " + first + "-" + (first + span));
    for (int number = first - 1; number <= first + span + 1; number++) {
      assertThat(range.terms().contains(NUMBERINGS.parse("" + number).queries().get(0)))
          .isEqualTo(number >= first && number <= first + span);
    }
    assertThat(range.wholeNumbers()).hasSize(span + 1);
  }

  @Property(seed = "13", tries = 10_000)
  void anyNumberFindsItselfByItsStrictestTerm(@ForAll("jumble") String text) {
    Numbering number = NUMBERINGS.parse(text);
    assertThat(number.isEmpty()).isEqualTo(text.isBlank());
    if (!number.isEmpty()) {
      assertThat(number.terms())
          .contains(number.queries().get(0))
          .allMatch(term -> term.length < 32);
    }
    assertThat(number.wholeNumbers()).isSorted();
  }

  @Property(seed = "14", tries = 5000)
  void closingPunctuationChangesNothing(@ForAll("jumble") String text) {
    String number = text + "x";
    assertThat(NUMBERINGS.parse(number + ". ;").terms())
        .isEqualTo(NUMBERINGS.parse(number).terms());
  }

  @Property(seed = "15", tries = 5000)
  void anyStatementGivesNamedEntries(@ForAll("jumble") String text) {
    assertThat(STATEMENTS.parse(text))
        .noneMatch(entry -> entry.name().isBlank() || "".equals(entry.number()));
  }

  @Provide
  Arbitrary<String> jumble() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            " ",
            " ",
            ", ",
            ",",
            "-",
            "-",
            "/",
            ". ",
            " = ",
            " ; ",
            " / ",
            "(",
            ")",
            "&",
            "v",
            "no",
            "ser",
            "n",
            "s",
            "th",
            "IV",
            "C",
            "al",
            "two",
            "hundred",
            "and",
            "to",
            "bis",
            "May",
            "1",
            "2",
            "07",
            "120",
            "1999",
            "99999999999999999999",
            "十",
            "二",
            "第",
            "ב",
            "٣",
            "½",
            "\ud800",
            "\0",
            "Title",
            "ISSN 0000-0019");
    return Arbitraries.frequencyOf(
            Tuple.of(12, pieces), Tuple.of(1, Arbitraries.strings().ofMaxLength(3)))
        .list()
        .ofMaxSize(14)
        .map(parts -> String.join("", parts));
  }

  private static BytesRef keyOf(List<Long> levels, String first, String later) {
    List<String> captioned = new ArrayList<>();
    for (Long level : levels) {
      captioned.add(
          captioned.size() == 2
              ? ", fasc. " + level
              : (captioned.isEmpty() ? first : later) + level);
    }
    return NUMBERINGS.parse(String.join("", captioned)).sortKey();
  }
}
