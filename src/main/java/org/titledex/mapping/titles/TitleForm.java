package org.titledex.mapping.titles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Literal;
import org.titledex.mapping.values.Mending;
import org.titledex.text.TitleText;

/**
 * A title in one language and script. It is mended but not yet cleaned, since a count of non-sort
 * characters holds only for the text with all its marks and spaces. Immutable.
 */
public final class TitleForm {
  /** What a part is. */
  public enum PartRole {
    SUBTITLE,
    NUMBER,
    NAME,
    QUALIFIER
  }

  /** A subtitle, or the number or name of a part. */
  public record Part(PartRole role, String text) {}

  /** What it is to the other forms of its title. See {@link Scripts}. */
  enum Authority {
    ALONE,
    CATALOGUERS_OWN,
    REWRITTEN,
    READING
  }

  private String main;
  private List<Part> parts;
  private @Nullable String language;
  private @Nullable String nonSortElement;
  private List<Integer> counts = List.of();
  private @Nullable String sortForm;
  private @Nullable String statement;
  private Authority authority = Authority.ALONE;
  private @Nullable String reading;
  private List<String> untidy = List.of();

  /** A title from its parts. The main title includes its non-sort start. */
  public TitleForm(String main, List<Part> parts, @Nullable String language) {
    this.main = mended(main);
    this.parts = mended(parts);
    this.language = language;
  }

  /** A title in one string. Its subtitles, if ISBD colons set them off, are told from the rest. */
  public static TitleForm of(Literal whole) {
    return new TitleForm(whole.text(), List.of(), whole.language()).split();
  }

  /** The same title, with another text in place of its {@link #statement}. */
  TitleForm restated(String text) {
    int stated = statement == null ? 0 : of(new Literal(statement, null)).parts.size();
    TitleForm form = changed(copy -> copy.main = text).split();
    form.parts = Stream.concat(form.parts.stream(), parts.stream().skip(stated)).toList();
    return form;
  }

  public String main() {
    return main;
  }

  /** What follows the main title, in order. */
  public List<Part> parts() {
    return parts;
  }

  /** A tag as written. */
  public @Nullable String language() {
    return language;
  }

  @Nullable String nonSortElement() {
    return nonSortElement;
  }

  List<Integer> counts() {
    return counts;
  }

  @Nullable String sortForm() {
    return sortForm;
  }

  /** The one string that the title came in, if it did not come in parts. */
  @Nullable String statement() {
    return statement;
  }

  Authority authority() {
    return authority;
  }

  @Nullable String reading() {
    return reading;
  }

  /** The texts, as the data had them, that were mended. */
  List<String> untidy() {
    return untidy;
  }

  public TitleForm withParts(List<Part> others) {
    return changed(form -> form.parts = form.mended(others));
  }

  TitleForm withLanguage(@Nullable String tag) {
    return language != null ? this : changed(form -> form.language = tag);
  }

  TitleForm withNonSortElement(@Nullable String element) {
    return changed(form -> form.nonSortElement = element);
  }

  TitleForm withFiling(List<Integer> nonSortCounts, @Nullable String sortKey) {
    return changed(
        form -> {
          form.counts = nonSortCounts;
          form.sortForm = sortKey;
        });
  }

  TitleForm withAuthority(Authority standing) {
    return changed(form -> form.authority = standing);
  }

  /** Parts that the reading lacks are read as they are written, so that volumes file apart. */
  TitleForm withReading(TitleForm kana) {
    List<Part> read = new ArrayList<>(kana.cleanParts());
    cleanParts().stream()
        .filter(part -> kana.parts.stream().noneMatch(other -> other.role() == part.role()))
        .forEach(read::add);
    read.sort(Comparator.comparing(part -> part.role() != PartRole.SUBTITLE));
    String start = TitleText.clean(kana.main.split(" [=/] ", 2)[0]);
    return changed(form -> form.reading = join(start, read));
  }

  /** The whole title, clean. */
  public String text() {
    return join(TitleText.clean(main), cleanParts());
  }

  /** The parts that hold any text, clean. */
  List<Part> cleanParts() {
    if (parts.isEmpty()) {
      return parts;
    }
    List<Part> clean = new ArrayList<>(parts.size());
    for (Part part : parts) {
      String text = TitleText.clean(part.text());
      if (!text.isEmpty()) {
        clean.add(new Part(part.role(), text));
      }
    }
    return clean;
  }

  /** Joins as {@code Main : subtitle : subtitle. Part number, Part name (qualifier)}. */
  static String join(String main, List<Part> parts) {
    if (parts.isEmpty()) {
      return main;
    }
    StringBuilder text = new StringBuilder(main);
    PartRole last = null;
    for (Part part : parts) {
      if (!text.isEmpty()) {
        boolean stopped = ".?!".indexOf(text.charAt(text.length() - 1)) >= 0;
        String stop = stopped ? " " : ". ";
        text.append(
            switch (part.role()) {
              case SUBTITLE -> " : ";
              case NUMBER -> stop;
              case NAME -> last == PartRole.NUMBER ? ", " : stop;
              case QUALIFIER -> " ";
            });
      }
      boolean bracket = part.role() == PartRole.QUALIFIER && !part.text().startsWith("(");
      text.append(bracket ? "(" + part.text() + ")" : part.text());
      last = part.role();
    }
    return text.toString();
  }

  private TitleForm split() {
    statement = main;
    int colon = main.indexOf(" : ");
    if (colon > 0 && main.lastIndexOf('(', colon) <= main.lastIndexOf(')', colon)) {
      parts =
          Stream.of(main.substring(colon + " : ".length()).split(" : ", -1))
              .map(subtitle -> new Part(PartRole.SUBTITLE, subtitle))
              .toList();
      main = main.substring(0, colon);
    } else {
      parts = List.of();
    }
    return this;
  }

  private List<Part> mended(List<Part> raw) {
    List<Part> mended = new ArrayList<>(raw.size());
    for (Part part : raw) {
      mended.add(new Part(part.role(), mended(part.text())));
    }
    return mended;
  }

  private String mended(String raw) {
    String text = Mending.mend(raw);
    if (!text.equals(raw)) {
      untidy = Stream.concat(untidy.stream(), Stream.of(raw)).toList();
    }
    return text;
  }

  private TitleForm(TitleForm other) {
    main = other.main;
    parts = other.parts;
    language = other.language;
    nonSortElement = other.nonSortElement;
    counts = other.counts;
    sortForm = other.sortForm;
    statement = other.statement;
    authority = other.authority;
    reading = other.reading;
    untidy = other.untidy;
  }

  private TitleForm changed(Consumer<TitleForm> change) {
    TitleForm form = new TitleForm(this);
    change.accept(form);
    return form;
  }
}
