package org.titledex.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.titledex.cli.CommandRun;
import org.titledex.cli.terminal.Table.Column;

class TableTest {
  private static List<String> lines(CommandRun run, int width, String... titles) {
    Table table = new Table(run.terminal(), new Column("", width), new Column("", 1));
    Stream.of(titles).forEach(title -> table.row(title, "|"));
    table.print();
    return run.out().lines().toList();
  }

  @Test
  void wideAndCombiningCharactersLineUp() {
    assertThat(lines(new CommandRun(), 40, "雪の港", "Snow", "t\u0361sar"))
        .containsExactly("雪の港  |", "Snow    |", "t\u0361sar    |");
  }

  @Test
  void aScreenWrapsAndAPipeDoesNot() {
    assertThat(lines(new CommandRun().onScreen(), 9, "Salt roads of old", "雪の港雪の港", "Ninechars x"))
        .containsExactly("Salt       |", "roads of", "old", "雪の港雪   |", "の港", "Ninechars  |", "x");
    assertThat(lines(new CommandRun(), 9, "Salt roads of old"))
        .containsExactly("Salt roads of old  |");
  }

  @Test
  void rightToLeftTextIsIsolatedOnAScreenOnly() {
    String isolated = Character.toString(0x2068) + "מלח" + Character.toString(0x2069);
    assertThat(lines(new CommandRun().onScreen(), 9, "מלח")).containsExactly(isolated + "  |");
    assertThat(lines(new CommandRun(), 9, "מלח")).containsExactly("מלח  |");
  }

  @Test
  void controlCharactersNeverReachTheTerminal() {
    String title = "a\033[2Jb\nc\u009b" + Character.toString(0x202e);
    assertThat(lines(new CommandRun(), 40, title)).containsExactly("a\uFFFD[2Jb c\uFFFD\uFFFD  |");
    assertThat(Terminal.escaped("\"\u009b雪\"".getBytes(UTF_8))).isEqualTo("\"\\u009b雪\"");
  }
}
