package org.titledex.cli;

import java.util.ArrayList;
import java.util.List;
import org.titledex.Titledex;
import org.titledex.cli.terminal.Table;
import org.titledex.cli.terminal.Table.Column;
import org.titledex.cli.terminal.Terminal;
import org.titledex.json.AnswerJson;
import org.titledex.model.SuggestRequest;
import org.titledex.model.Suggestion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(header = "Complete a title, as the search box does.")
final class SuggestCommand extends IndexedCommand {
  @Parameters(arity = "1..*", paramLabel = "WORD", description = "What has been typed so far.")
  List<String> words = new ArrayList<>();

  @Option(names = "--limit", paramLabel = "N", description = "How many, up to 100 (default: 20).")
  int limit = 20;

  SuggestCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() {
    SuggestRequest request = new SuggestRequest(String.join(" ", words)).limit(limit);
    try (Titledex index = where.open(terminal)) {
      return show(index.suggest(request), AnswerJson::of, this::print);
    }
  }

  private void print(List<Suggestion> suggestions) {
    if (suggestions.isEmpty()) {
      terminal.print("No suggestions.");
      return;
    }
    Table table =
        new Table(terminal, new Column("Title", 44), new Column("Record", Integer.MAX_VALUE));
    suggestions.forEach(suggestion -> table.row(suggestion.title(), suggestion.id()));
    table.print();
  }
}
