package org.titledex.benchmark.load;

import static org.titledex.benchmark.load.Typing.any;
import static org.titledex.benchmark.load.Typing.line;

import java.util.List;
import java.util.Random;
import org.titledex.benchmark.catalog.Book;

/** The ways to ask for a book that one knows. */
enum KnownItemKind {
  TITLE,
  SHORT_TITLE,
  UNACCENTED,
  NO_ARTICLE,
  WITH_SUBTITLE,
  VARIANT,
  ORIGINAL_SCRIPT,
  OPENING_WORDS,
  WITH_AUTHOR,
  TYPO,
  SERIES_NUMBER;

  /** The query, or nothing if this book cannot be asked for in this way. */
  String query(Book book, Random random) {
    String title = book.title();
    List<String> words = Typing.words(title);
    return switch (this) {
      case TITLE -> title;
      case SHORT_TITLE -> words.size() <= 2 ? line(words) : "";
      case UNACCENTED -> Typing.isAscii(title) ? "" : line(words);
      case NO_ARTICLE -> book.nonfiling() == 0 ? "" : title.substring(book.nonfiling());
      case WITH_SUBTITLE -> book.subtitle().isEmpty() ? "" : title + ": " + book.subtitle();
      case VARIANT -> book.variants().isEmpty() ? "" : any(book.variants(), random);
      case ORIGINAL_SCRIPT -> book.original();
      case OPENING_WORDS -> words.size() > 6 ? line(words.subList(0, 5)) : "";
      case WITH_AUTHOR ->
          line(words.subList(0, Math.min(3, words.size()))) + " " + Typing.plain(book.surname());
      case TYPO -> typo(words, random);
      case SERIES_NUMBER -> book.series().isEmpty() ? "" : book.series() + " " + book.volume();
    };
  }

  private static String typo(List<String> words, Random random) {
    List<Integer> places = Typing.longWords(words, 6);
    if (places.isEmpty() || words.size() < 2 || words.size() > 10) {
      return "";
    }
    int at = any(places, random);
    return line(Typing.replaced(words, at, Typing.slip(words.get(at), random)));
  }
}
