package org.titledex.cli;

import static org.titledex.cli.terminal.Phrasing.join;
import static org.titledex.cli.terminal.Phrasing.statement;

import java.util.Objects;
import java.util.function.BiConsumer;
import org.titledex.Titledex;
import org.titledex.cli.terminal.Table;
import org.titledex.cli.terminal.Table.Column;
import org.titledex.cli.terminal.Terminal;
import org.titledex.json.AnswerJson;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Provenance;
import org.titledex.model.Showing;
import org.titledex.model.Title;
import org.titledex.model.TitledexException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(header = "Show one record with all its titles.")
final class RecordCommand extends IndexedCommand {
  @Parameters(paramLabel = "IRI", description = "The IRI of the record or of any member.")
  String id = "";

  RecordCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() {
    try (Titledex index = where.open(terminal)) {
      CatalogRecord record =
          index
              .record(id)
              .orElseThrow(() -> new TitledexException(id + ": no record has this IRI"));
      return show(record, AnswerJson::of, this::print);
    }
  }

  private void print(CatalogRecord record) {
    Table table = new Table(terminal, new Column("", 20), new Column("", 100));
    BiConsumer<String, String> line =
        (label, value) -> {
          if (!value.isEmpty()) {
            table.row(label, value);
          }
        };
    line.accept("Record", record.id());
    line.accept("Type", record.type() + " (" + record.model() + ")");
    for (Title title : record.titles()) {
      line.accept(title.preferred() ? "Title" : "Other title", title.text());
      line.accept("", "  " + details(title));
    }
    record.creators().forEach(creator -> line.accept("Creator", creator));
    line.accept("Date", Objects.toString(record.date(), ""));
    line.accept("Edition", Objects.toString(record.edition(), ""));
    line.accept("Publisher", Objects.toString(record.publisher(), ""));
    line.accept("Format", String.join(", ", record.formats()));
    line.accept("Language", String.join(", ", record.languages()));
    line.accept("Place", String.join("; ", record.places()));
    record.series().forEach(entry -> line.accept("Series", statement(entry)));
    record.identifiers().forEach(it -> line.accept("Identifier", join(" ", it.type(), it.value())));
    record.descriptions().forEach(it -> line.accept("Description", it.text()));
    for (Showing showing : record.exhibitions()) {
      String dates = join("–", showing.start(), showing.end());
      line.accept("Exhibition", join("; ", showing.title(), showing.number(), dates, showing.id()));
    }
    record
        .links()
        .forEach(it -> line.accept("Link", it.rel() + ": " + join("; ", it.title(), it.id())));
    record.members().forEach(member -> line.accept("Member", member.type() + " " + member.id()));
    table.print();
  }

  private static String details(Title title) {
    Provenance provenance = title.provenance();
    return join(
        "; ",
        title.kind().toString(),
        title.label(),
        title.language(),
        title.status(),
        title.filing().equals(title.text()) ? null : "files as: " + title.filing(),
        String.join(", ", provenance.origins()),
        String.join(", ", provenance.sources()),
        String.join(" ", provenance.notes()),
        provenance.from() == null ? null : "from " + provenance.from(),
        provenance.until() == null ? null : "until " + provenance.until());
  }
}
