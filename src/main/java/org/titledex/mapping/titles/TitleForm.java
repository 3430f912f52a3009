package org.titledex.mapping.titles;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Literal;
import org.titledex.text.TitleText;

/**
 * A title in one language and script, as the data gives it: nothing is cleaned yet, since a count
 * of non-sort characters holds only for the raw text.
 *
 * @param main the main title, with its non-sort start
 * @param parts what follows the main title, in order
 * @param language a tag as written
 */
public record TitleForm(
    String main,
    List<Part> parts,
    @Nullable String language,
    @Nullable String nonSortElement,
    List<Integer> counts,
    @Nullable String sortForm) {

  /** What a part is. */
  public enum PartRole {
    SUBTITLE,
    NUMBER,
    NAME,
    QUALIFIER
  }

  /** A subtitle, or the number or name of a part. */
  public record Part(PartRole role, String text) {}

  /** A title in one string. Its subtitles, if ISBD colons set them off, are told from the rest. */
  static TitleForm of(Literal whole) {
    String text = whole.text();
    List<Part> parts = new ArrayList<>(0);
    int colon = text.indexOf(" : ");
    if (colon > 0 && text.lastIndexOf('(', colon) <= text.lastIndexOf(')', colon)) {
      for (String subtitle : text.substring(colon + " : ".length()).split(" : ", -1)) {
        parts.add(new Part(PartRole.SUBTITLE, subtitle));
      }
      text = text.substring(0, colon);
    }
    return new TitleForm(text, parts, whole.language(), null, List.of(), null);
  }

  public TitleForm withParts(List<Part> others) {
    return new TitleForm(main, others, language, nonSortElement, counts, sortForm);
  }

  TitleForm withLanguage(@Nullable String tag) {
    return language != null
        ? this
        : new TitleForm(main, parts, tag, nonSortElement, counts, sortForm);
  }

  TitleForm withFiling(List<Integer> nonSortCounts, @Nullable String sortKey) {
    return new TitleForm(main, parts, language, nonSortElement, nonSortCounts, sortKey);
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
}
