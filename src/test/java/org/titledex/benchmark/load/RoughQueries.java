package org.titledex.benchmark.load;

import static java.util.stream.Collectors.joining;
import static org.titledex.benchmark.load.Typing.any;
import static org.titledex.benchmark.load.Typing.line;
import static org.titledex.benchmark.load.Typing.longWords;
import static org.titledex.benchmark.load.Typing.replaced;
import static org.titledex.benchmark.load.Typing.slip;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.titledex.benchmark.catalog.Book;

/** Makes rough queries. One is kept only if the words that it has right pick out no other title. */
final class RoughQueries {
  private static final List<String> LITTLE =
      List.of("of", "in", "for", "on", "to", "and", "with", "from", "at");
  private static final List<String> PADDINGS =
      List.of(
          "* pdf",
          "* book",
          "* 3rd edition",
          "* audiobook",
          "*: a memoir",
          "book named *",
          "* (paperback)");
  private static final List<String> IMPRINTS =
      List.of("Boston: Little, Brown", "Cambridge University Press", "Leiden, NL: Brill");

  private final List<Book> books;
  private final Random random;
  private final Map<String, Set<String>> titlesByWord = new HashMap<>();

  RoughQueries(List<Book> books, Random random) {
    this.books = books;
    this.random = random;
    for (Book book : books) {
      for (String word :
          Typing.words(book.title() + " " + book.subtitle() + " " + book.variants())) {
        titlesByWord.computeIfAbsent(word, none -> new HashSet<>()).add(book.title());
      }
    }
  }

  /** The query, or nothing if this book cannot be asked for in this way. */
  String query(RoughKind kind, Book book) {
    List<String> words = Typing.words(book.title());
    String title = line(words);
    if (!kind.fits(words.size())
        || !Typing.isAscii(title)
        || (words.size() > 2 && !picksOut(words))) {
      return "";
    }
    boolean english = book.language().equals("eng");
    return switch (kind) {
      case TWO_TYPOS -> twoTypos(words);
      case LITTLE_WORD -> littleWord(words);
      case WRONG_WORD -> wrongWord(words);
      case KEYWORDS -> keywords(words);
      case PADDED -> any(PADDINGS, random).replace("*", title);
      case BY_AUTHOR ->
          title + " by " + book.forename() + " " + slip(Typing.plain(book.surname()), random);
      case REFERENCE -> reference(book);
      case CUT_SHORT -> cutShort(words);
      case ABBREVIATED -> english ? abbreviated(words) : "";
      case FILE_NAME ->
          words.size() > 6
              ? ""
              : String.join(any(List.of("", "_", "-"), random), words)
                  + any(List.of("", ".pdf"), random);
      case SHORT_PADDED -> english ? any(PADDINGS, random).replace("*", book.title()) : "";
      case SHORT_ARTICLE -> english && book.nonfiling() == 0 ? "the " + title : "";
      case SHORT_SINGULAR ->
          english && title.matches(".+ .{3,}[^isu]s") ? title.substring(0, title.length() - 1) : "";
    };
  }

  private String twoTypos(List<String> words) {
    List<Integer> places = shuffled(longWords(words, 5));
    if (places.size() < 2) {
      return "";
    }
    List<String> typed = new ArrayList<>(words);
    places.subList(0, 2).forEach(at -> typed.set(at, slip(words.get(at), random)));
    return line(typed);
  }

  private String littleWord(List<String> words) {
    List<Integer> places =
        IntStream.range(0, words.size())
            .filter(i -> LITTLE.contains(words.get(i)))
            .boxed()
            .toList();
    String other = any(LITTLE, random);
    return places.isEmpty() || words.contains(other)
        ? ""
        : mistaken(words, any(places, random), other);
  }

  private String wrongWord(List<String> words) {
    List<String> others = Typing.words(any(books, random).title());
    List<Integer> places = longWords(words, 4);
    return places.size() < 4 || longWords(others, 6).isEmpty()
        ? ""
        : mistaken(words, any(places, random), others.get(any(longWords(others, 6), random)));
  }

  private String mistaken(List<String> words, int at, String other) {
    List<String> right = new ArrayList<>(words);
    right.remove(at);
    return picksOut(right) ? line(replaced(words, at, other)) : "";
  }

  private String keywords(List<String> words) {
    List<String> kept = shuffled(longWords(words, 5)).stream().limit(3).map(words::get).toList();
    if (kept.size() < 3 || !picksOut(kept)) {
      return "";
    }
    return line(kept.get(0).length() > 6 ? replaced(kept, 0, slip(kept.get(0), random)) : kept);
  }

  private String reference(Book book) {
    List<String> styles =
        List.of(
            "%1$s, %2$.1s. (%3$d). %4$s (3rd ed.). %5$s.",
            "%1$s, %2$s. %4$s. %5$s, %3$d, pp. 45-67.",
            "[7] %2$.1s. %1$s et al., “%4$s,” %5$s, %3$d.");
    int year = book.year() + random.nextInt(3) / 2;
    return any(styles, random)
        .formatted(book.surname(), book.forename(), year, book.title(), any(IMPRINTS, random));
  }

  private String cutShort(List<String> words) {
    List<Integer> places = longWords(words, 7).stream().filter(at -> at >= 2).toList();
    if (places.isEmpty()) {
      return "";
    }
    int at = any(places, random);
    String stub = words.get(at).substring(0, 4);
    List<String> begun = words.subList(0, at + 1);
    return titlesByWord.containsKey(stub) || !picksOut(begun)
        ? ""
        : line(replaced(begun, at, stub));
  }

  /** As journals are: each long word ends before a vowel, and the little words go. */
  private static String abbreviated(List<String> words) {
    List<String> kept =
        words.stream().filter(word -> !LITTLE.contains(word) && !word.matches("the|an?")).toList();
    if (kept.size() < 3 || longWords(kept, 8).size() < 2) {
      return "";
    }
    return kept.stream()
        .map(
            word ->
                word.length() < 8 ? word : word.replaceFirst("^(.{3,}?[^aeiouy])[aeiouy].*", "$1."))
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(joining(" "));
  }

  private boolean picksOut(List<String> words) {
    List<Set<String>> holders =
        words.stream()
            .map(word -> titlesByWord.getOrDefault(word, Set.of()))
            .sorted(Comparator.comparingInt(Set::size))
            .toList();
    return holders.get(0).stream()
            .filter(title -> holders.stream().allMatch(titles -> titles.contains(title)))
            .limit(2)
            .count()
        == 1;
  }

  private List<Integer> shuffled(List<Integer> places) {
    List<Integer> shuffled = new ArrayList<>(places);
    Collections.shuffle(shuffled, random);
    return shuffled;
  }
}
