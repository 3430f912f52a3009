package org.titledex.benchmark;

import static org.titledex.benchmark.BenchmarkPart.CLOUD;
import static org.titledex.benchmark.BenchmarkPart.CLOUD_INDEX;
import static org.titledex.benchmark.BenchmarkPart.FOLDER;
import static org.titledex.benchmark.BenchmarkPart.GROUPS;
import static org.titledex.benchmark.BenchmarkPart.INDEX;
import static org.titledex.benchmark.BenchmarkPart.JAR;
import static org.titledex.benchmark.BenchmarkPart.LARGE_INDEX;
import static org.titledex.benchmark.BenchmarkPart.LARGE_PACE;
import static org.titledex.benchmark.BenchmarkPart.MARC;
import static org.titledex.benchmark.BenchmarkPart.PACE;
import static org.titledex.benchmark.BenchmarkPart.RACE;
import static org.titledex.benchmark.BenchmarkPart.SOLR;
import static org.titledex.benchmark.BenchmarkPart.XML;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.titledex.benchmark.load.LoadResult;
import org.titledex.benchmark.load.Workload;

/** The figures so far, as Markdown. A row appears once both of its sides have been measured. */
final class BenchmarkTables {
  private final BenchmarkPlan plan;
  private final FigureFile figures;
  private final StringBuilder text = new StringBuilder();
  private String heading = "";
  private boolean sound = true;

  BenchmarkTables(BenchmarkPlan plan, FigureFile figures) {
    this.plan = plan;
    this.figures = figures;
    loads();
    baseline();
    grouping();
    growth();
    cloud();
  }

  String text() {
    return text.toString();
  }

  /** Whether every ratio could be given. */
  boolean isSound() {
    return sound;
  }

  private void loads() {
    table(count(plan.records()), "A second", "Of the first", "p99, ms", "Found");
    for (Workload workload : Workload.PACED) {
      both(
          load(PACE, workload.name()),
          load(PACE, Workload.KNOWN_ITEM.name()),
          (one, first) ->
              row(
                  workload.label(),
                  shown(one.perSecond()),
                  ratio(one, first, LoadResult::perSecond),
                  shown(one.p99Millis()),
                  percent(one.found())));
    }
  }

  private void baseline() {
    table("Beside the baseline", "Titledex", "Baseline", "Ratio");
    both(
        load(RACE, "titledex"),
        load(RACE, "solr"),
        (ours, theirs) -> {
          compare("Searches a second, beside Solr", ours, theirs, LoadResult::perSecond);
          compare("Their p99, ms", ours, theirs, LoadResult::p99Millis);
          row("The book is in the first ten", percent(ours.found()), percent(theirs.found()), "");
        });
    compare("Start to first answer, s", number(RACE, "titledex start"), number(RACE, "solr start"));
    Optional<Double> solr = number(SOLR, "seconds");
    compare("Indexing by the launcher, s, beside Solr", number(INDEX, "seconds"), solr);
    compare("The same with `java -jar`", number(JAR, "seconds"), solr);
    compare("Index size, MB", number(INDEX, "megabytes"), number(SOLR, "megabytes"));
    compare(
        "Indexing them as MARC, s, beside RDF", number(MARC, "seconds"), number(INDEX, "seconds"));
    for (BenchmarkPart part : List.of(XML, FOLDER)) {
      String input = part == XML ? count(plan.size(XML)) + " of verbose RDF/XML" : "the folder";
      Optional<Double> parse = number(part, "parse");
      compare(
          "Indexing " + input + ", s, beside Jena's bare parse", number(part, "launcher"), parse);
      compare("The same with `java -jar`", number(part, "jar"), parse);
    }
  }

  private void grouping() {
    table("Grouping editions", "A second without", "With", "Cost");
    for (Workload workload : Workload.GROUPED) {
      both(
          load(GROUPS, workload.name()),
          load(GROUPS, workload + " grouped"),
          (plain, grouped) -> compare(workload.label(), plain, grouped, LoadResult::perSecond));
    }
  }

  private void growth() {
    table("In a 1 GB heap", count(plan.more()), count(plan.records()), "Ratio");
    compare("Indexing, s", number(LARGE_INDEX, "seconds"), number(INDEX, "seconds"));
    compare("Index size, MB", number(LARGE_INDEX, "megabytes"), number(INDEX, "megabytes"));
    for (Workload workload : Workload.PACED) {
      both(
          load(LARGE_PACE, workload.name()),
          load(PACE, workload.name()),
          (large, small) -> {
            if (workload == Workload.KNOWN_ITEM) {
              compare("Known items a second", large, small, LoadResult::perSecond);
            }
            compare(workload.label() + ": p99, ms", large, small, LoadResult::p99Millis);
          });
    }
  }

  private void cloud() {
    table(count(plan.records()), "On SolrCloud", "Embedded", "Ratio");
    compare("Indexing, s", number(CLOUD_INDEX, "seconds"), number(INDEX, "seconds"));
    for (Workload workload : Workload.ON_CLOUD) {
      both(
          load(CLOUD, workload + " on Solr"),
          load(CLOUD, workload.name()),
          (onSolr, embedded) ->
              compare(
                  workload.label() + ": processor time, ms",
                  onSolr,
                  embedded,
                  LoadResult::cpuMillis));
    }
  }

  private void compare(String label, Optional<Double> first, Optional<Double> second) {
    both(first, second, (a, b) -> row(label, shown(a), shown(b), format("%.2f", a / b)));
  }

  private void compare(
      String label, LoadResult a, LoadResult b, ToDoubleFunction<LoadResult> figure) {
    row(label, shown(figure.applyAsDouble(a)), shown(figure.applyAsDouble(b)), ratio(a, b, figure));
  }

  private String ratio(LoadResult a, LoadResult b, ToDoubleFunction<LoadResult> figure) {
    if (a.allowsRatio() && b.allowsRatio()) {
      return format("%.2f", figure.applyAsDouble(a) / figure.applyAsDouble(b));
    }
    sound = false;
    return a.failed() + b.failed() > 0 ? "void: requests failed" : "void: too little was found";
  }

  private void table(String... columns) {
    heading = "\n" + line(columns) + "|---".repeat(columns.length) + "|\n";
  }

  private void row(String... cells) {
    text.append(heading).append(line(cells));
    heading = "";
  }

  private Optional<Double> number(BenchmarkPart part, String name) {
    return figures.number(plan.name(part), name);
  }

  private Optional<LoadResult> load(BenchmarkPart part, String name) {
    return figures.load(plan.name(part), name);
  }

  private static <T> void both(Optional<T> first, Optional<T> second, BiConsumer<T, T> action) {
    first.ifPresent(a -> second.ifPresent(b -> action.accept(a, b)));
  }

  private static String line(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private static String count(int records) {
    return format("%,.0f records", records);
  }

  private static String shown(double figure) {
    return format(figure < 1 ? "%.2f" : figure < 100 ? "%.1f" : "%,.0f", figure);
  }

  private static String percent(double share) {
    return format("%.0f%%", share * 100);
  }

  private static String format(String pattern, double figure) {
    return String.format(Locale.ROOT, pattern, figure);
  }
}
