package org.titledex.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.titledex.input.marc.MarcSample;

/**
 * One synthetic record, made from its number alone. Words and series are as unevenly common as in a
 * real catalog.
 */
record Book(
    int number,
    String title,
    String subtitle,
    String variant,
    String creator,
    int year,
    String series,
    int volume) {
  private static final List<String> LITTLE_WORDS =
      List.of("of", "the", "and", "in", "of the", "for", "on", "to");
  private static final List<String> SYLLABLES =
      List.of(
          "ba re mi con tal ser vo lu pra den fi gor an est ti ka nor su pel dé har os wen cri"
              .split(" ", -1));
  private static final List<String> ENDINGS = List.of("", "", "s", "ing", "al");
  private static final double VOCABULARY = 3e6;
  private static final String BF = "http://id.loc.gov/ontologies/bibframe/";

  static Book numbered(int number, int catalogSize) {
    SplittableRandom random = new SplittableRandom(number).split();
    int series = (int) (Math.pow(random.nextDouble(), 3) * (catalogSize / 100.0 + 1));
    return new Book(
        number,
        (random.nextInt(5) == 0 ? "The " : "") + words(random, 1 + random.nextInt(8)),
        random.nextInt(3) == 0 ? words(random, 5) : "",
        random.nextInt(3) == 0 ? words(random, 3) : "",
        word(1000 + random.nextInt(400_000)) + ", " + word(random.nextInt(3000)),
        1800 + random.nextInt(225),
        random.nextInt(5) < 2 ? word(series % 50) + " " + word(600 + series) + " papers" : "",
        1 + random.nextInt(5000));
  }

  private static String words(SplittableRandom random, int count) {
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0; i < count; i++) {
      if (i > 0 && random.nextInt(5) < 2) {
        text.add(LITTLE_WORDS.get(random.nextInt(LITTLE_WORDS.size())));
      }
      // Zipf's law, flattened at the top where the little words would be.
      text.add(
          word((int) (30 * Math.pow(VOCABULARY / 30, random.nextDouble())))
              + ENDINGS.get(random.nextInt(ENDINGS.size())));
    }
    return text.toString();
  }

  private static String word(int rank) {
    StringBuilder word = new StringBuilder();
    for (int rest = rank + SYLLABLES.size(); rest > 0; rest /= SYLLABLES.size()) {
      word.append(SYLLABLES.get(rest % SYLLABLES.size()));
    }
    return word.toString();
  }

  String workTriples() {
    String work = "<http://example.org/work/" + number + ">";
    String triples =
        triple(work, "type", "<%sWork>".formatted(BF))
            + triple(work, "language", "<http://id.loc.gov/vocabulary/languages/eng>")
            + titled(work, "t", "Title", title)
            + node(work, "contribution", "c", "PrimaryContribution")
            + node(blank("c"), "agent", "a", "Agent")
            + text("a", "label", creator);
    if (!variant.isEmpty()) {
      triples += titled(work, "v", "VariantTitle", variant);
    }
    if (!series.isEmpty()) {
      triples +=
          node(work, "relation", "r", "Relation")
              + triple(
                  blank("r"), "relationship", "<http://id.loc.gov/vocabulary/relationship/series>")
              + text("r", "seriesEnumeration", "v. " + volume)
              + node(blank("r"), "associatedResource", "s", "Series")
              + titled(blank("s"), "n", "Title", series);
    }
    return triples;
  }

  String instanceTriples() {
    String instance = "<http://example.org/instance/" + number + ">";
    return triple(instance, "type", "<%sInstance>".formatted(BF))
        + triple(instance, "instanceOf", "<http://example.org/work/" + number + ">")
        + titled(instance, "i", "Title", title)
        + text("i", "subtitle", subtitle)
        + node(instance, "provisionActivity", "p", "Publication")
        + text("p", "date", "" + year);
  }

  /** The same record in ISO 2709. */
  byte[] marc() {
    List<String> fields = new ArrayList<>();
    fields.add("001 " + number);
    fields.add("008 240101s" + year + " ".repeat(24) + "eng d");
    fields.add("100 1 $a" + creator + ".");
    String rest = subtitle.isEmpty() ? "." : " :$b" + subtitle + ".";
    fields.add("245 1" + (title.startsWith("The ") ? 4 : 0) + "$a" + title + rest);
    if (!variant.isEmpty()) {
      fields.add("246 3 $a" + variant);
    }
    if (!series.isEmpty()) {
      fields.add("490 0 $a" + series + " ;$vv. " + volume);
    }
    return MarcSample.bytes(MarcSample.book(fields.toArray(String[]::new)).binary());
  }

  /** The record as the baseline is given it, with the flattening already done. */
  String solrJson() {
    return """
        {"id": "%1$d", "shown": ["%2$s : %3$s", "%5$s", "%6$d", "%7$s"], "filing": "%2$s", "exact": "%2$s", "title_typed": "%2$s", \
        "full_typed": "%2$s %3$s", "variant_typed": "%4$s", "creator_typed": "%5$s %6$d", "series_typed": "%7$s"}"""
        .formatted(
            number,
            title,
            subtitle,
            variant,
            creator,
            year,
            series.isEmpty() ? "" : series + " " + volume);
  }

  /** What a reader might type to find it; the kinds take turns. */
  String query() {
    List<String> words = List.of(title.split(" ", -1));
    int slip = title.length() - 2;
    return switch (number % 7) {
      case 0 -> title.substring(0, slip) + title.substring(slip + 1);
      case 1 ->
          String.join(" ", words.subList(0, Math.min(3, words.size())))
              + " "
              + creator.substring(0, creator.indexOf(','));
      case 2 -> String.join(" ", words.subList(0, Math.min(2, words.size())));
      case 3 -> series.isEmpty() ? title : series + " " + volume;
      case 4 -> variant.isEmpty() ? title : variant;
      case 5 -> (title + " " + subtitle).strip();
      default -> title.replace('é', 'e');
    };
  }

  private String titled(String owner, String name, String type, String text) {
    return node(owner, "title", name, type) + text(name, "mainTitle", text);
  }

  private String node(String owner, String property, String name, String type) {
    return triple(owner, property, blank(name))
        + triple(blank(name), "type", "<" + BF + type + ">");
  }

  private String text(String name, String property, String text) {
    return text.isEmpty() ? "" : triple(blank(name), property, '"' + text + '"');
  }

  private String blank(String name) {
    return "_:" + name + number;
  }

  private static String triple(String subject, String property, String object) {
    String namespace =
        switch (property) {
          case "type" -> "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
          case "label" -> "http://www.w3.org/2000/01/rdf-schema#";
          default -> BF;
        };
    return subject + " <" + namespace + property + "> " + object + " .\n";
  }
}
