package org.titledex.cli.terminal;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Columns that line up in any script. On a screen long cells wrap; in a pipe a row is one line. */
public final class Table {
  private static final String GAP = "  ";
  private static final String FIRST_STRONG_ISOLATE = Character.toString(0x2068);
  private static final String POP_ISOLATE = Character.toString(0x2069);

  /** A column, which on a screen wraps at a width. */
  public record Column(String heading, int maxWidth) {}

  private record TableRow(List<String> cells, List<String> notes) {}

  private final Terminal terminal;
  private final List<Column> columns;
  private final List<TableRow> rows = new ArrayList<>();

  public Table(Terminal terminal, Column... columns) {
    this.terminal = terminal;
    this.columns = List.of(columns);
    if (this.columns.stream().anyMatch(column -> !column.heading().isEmpty())) {
      row(this.columns.stream().map(Column::heading).toArray());
    }
  }

  /** Adds a row; null is an empty cell. */
  public void row(@Nullable Object... cells) {
    List<String> texts =
        Arrays.stream(cells).map(cell -> Terminal.printable(Objects.toString(cell, ""))).toList();
    rows.add(new TableRow(texts, new ArrayList<>()));
  }

  /** Adds a line under the last row, across the columns. */
  public void note(String note) {
    rows.get(rows.size() - 1).notes().add(Terminal.printable(note));
  }

  public void print() {
    int[] widths = IntStream.range(0, columns.size()).map(this::columnWidth).toArray();
    for (TableRow row : rows) {
      List<List<String>> cells =
          IntStream.range(0, widths.length)
              .mapToObj(i -> wrap(row.cells().get(i), widths[i]))
              .toList();
      int height = cells.stream().mapToInt(List::size).max().orElse(0);
      for (int line = 0; line < height; line++) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
          String part = line < cells.get(i).size() ? cells.get(i).get(line) : "";
          text.append(isolated(part)).append(" ".repeat(widths[i] - width(part))).append(GAP);
        }
        terminal.out().println(text.toString().stripTrailing());
      }
      row.notes().forEach(note -> terminal.out().println(GAP + GAP + note));
    }
  }

  private int columnWidth(int column) {
    int widest = rows.stream().mapToInt(row -> width(row.cells().get(column))).max().orElse(0);
    return terminal.outIsScreen() ? Math.min(widest, columns.get(column).maxWidth()) : widest;
  }

  /** Keeps right-to-left text from drawing its neighbours into its own order. */
  private String isolated(String text) {
    boolean needed =
        terminal.outIsScreen() && Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    return needed ? FIRST_STRONG_ISOLATE + text + POP_ISOLATE : text;
  }

  /** Breaks at spaces, or anywhere in a script or a word that has none. */
  private static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    int space = -1;
    int used = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int c = text.codePointAt(at);
      space = c == ' ' ? at : space;
      used += width(c);
      while (used > width) {
        lines.add(text.substring(start, space > start ? space : at));
        start = space > start ? space + 1 : at;
        used = width(text.substring(start, at + Character.charCount(c)));
      }
    }
    lines.add(text.substring(start));
    return lines;
  }

  /** The cells that a terminal gives to a text. */
  static int width(String text) {
    return text.codePoints().map(Table::width).sum();
  }

  private static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    int width = UCharacter.getIntPropertyValue(c, UProperty.EAST_ASIAN_WIDTH);
    return width == UCharacter.EastAsianWidth.WIDE || width == UCharacter.EastAsianWidth.FULLWIDTH
        ? 2
        : 1;
  }
}
