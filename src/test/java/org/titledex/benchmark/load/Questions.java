package org.titledex.benchmark.load;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.titledex.benchmark.load.Question.encoded;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.titledex.benchmark.catalog.Book;
import org.titledex.benchmark.catalog.MadeCatalog;

/** The requests of each workload, drawn from a catalog's first books. Every run has the same. */
public final class Questions {
  private static final int BOOKS = 100_000;
  private static final int COMMON_WORDS = 500;

  private static final String SEARCH = "/api/v1/search?limit=10&q=";
  private static final String FACETS =
      "/api/v1/search?limit=20&facets=type,language,decade,series,kind,model&q=";

  /** As {@code web/views/search.js} asks, but for the grouping. */
  private static final String PAGE =
      "/api/v1/search?limit=20&facets=format,type,language,decade,series,kind,model&sort=";

  private final Random random = new Random(1);
  private final List<Book> books;
  private final Map<String, Book> known;
  private final Map<String, Book> rough;
  private final List<String> commonWords;

  public Questions(MadeCatalog catalog) {
    books = new ArrayList<>(catalog.books(0, BOOKS));
    known = drawn(KnownItemKind.values(), 3000, (kind, book) -> kind.query(book, random));
    rough = drawn(RoughKind.values(), 500, new RoughQueries(books, random)::query);
    commonWords =
        books.stream()
            .flatMap(book -> Typing.words(book.title()).stream())
            .filter(word -> word.length() > 3)
            .collect(groupingBy(word -> word, counting()))
            .entrySet()
            .stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(COMMON_WORDS)
            .map(Map.Entry::getKey)
            .toList();
  }

  public List<Question> of(Workload workload) {
    return switch (workload) {
      case KNOWN_ITEM -> forBooks(known, text -> SEARCH + encoded(text));
      case ROUGH -> forBooks(rough, text -> SEARCH + encoded(text));
      case KNOWN_ITEM_FACETS -> forBooks(known, text -> FACETS + encoded(text));
      case KNOWN_ITEM_PAGE -> forBooks(known, text -> PAGE + "relevance&q=" + encoded(text));
      case COMMON_WORD_FACETS -> forAnything(FACETS, commonWords.stream());
      case COMMON_WORD_PAGE -> forAnything(PAGE + "relevance&q=", commonWords.stream());
      case COMMON_WORD_BY_TITLE ->
          forAnything("/api/v1/search?limit=20&sort=title&q=", commonWords.stream());
      case EVERYTHING_FACETS -> forAnything(FACETS, Stream.of(""));
      case EVERYTHING_PAGE -> forAnything(PAGE + "title&q=", Stream.of(""));
      case KEYSTROKES ->
          forAnything("/api/v1/suggest?limit=8&q=", known.keySet().stream().map(Questions::begun));
      case BROWSE -> forAnything("/api/v1/browse?limit=20&from=", books.stream().map(Book::title));
      case VOLUME ->
          books.stream().filter(book -> !book.series().isEmpty()).map(Questions::volume).toList();
    };
  }

  /** A workload as the pages ask it, with the editions of a work as one result. */
  public List<Question> grouped(Workload workload) {
    return of(workload).stream()
        .map(question -> new Question(question.path() + "&group=work", question.wanted()))
        .toList();
  }

  /** The known items, less whatever Solr's parser would take for syntax. */
  public List<Question> forSolr(String route) {
    return forBooks(
        known, text -> route + encoded(text.replace(':', ' ').toLowerCase(Locale.ROOT)));
  }

  private <K> Map<String, Book> drawn(K[] kinds, int each, BiFunction<K, Book, String> maker) {
    Map<String, Book> queries = new LinkedHashMap<>();
    for (K kind : kinds) {
      Collections.shuffle(books, random);
      int enough = queries.size() + each;
      for (int i = 0; i < books.size() && queries.size() < enough; i++) {
        String query = maker.apply(kind, books.get(i));
        if (!query.isEmpty() && query.length() <= 300) {
          queries.putIfAbsent(query, books.get(i));
        }
      }
    }
    return queries;
  }

  /** The first one to twenty characters. */
  private static String begun(String text) {
    return text.substring(0, Math.min(text.length(), 1 + Math.floorMod(text.hashCode(), 20)));
  }

  private static Question volume(Book book) {
    return new Question(
        "/api/v1/volumes?limit=10&series=" + encoded(book.series()) + "&number=" + book.volume(),
        book);
  }

  private static List<Question> forBooks(Map<String, Book> queries, UnaryOperator<String> path) {
    return queries.entrySet().stream()
        .map(query -> new Question(path.apply(query.getKey()), query.getValue()))
        .toList();
  }

  private static List<Question> forAnything(String route, Stream<String> texts) {
    return texts.map(text -> new Question(route + encoded(text), null)).toList();
  }
}
