package org.titledex.ingest.update;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteReader;
import org.titledex.bytes.ByteWriter;
import org.titledex.graph.ResourceLookup;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.StatementList;
import org.titledex.graph.StatementList.Said;
import org.titledex.graph.store.StagingStore;
import org.titledex.ingest.compare.Outline;
import org.titledex.ingest.documents.History;
import org.titledex.ingest.documents.Sender;
import org.titledex.ingest.documents.Workers;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Vocabulary.Meaning;

/**
 * The changes that an update makes to descriptions other than by sending them, gathered on disk.
 * Any number of threads add; then they are applied once.
 */
final class Edits implements AutoCloseable {
  private static final String DROP = "drop";
  private static final String RELEASE = "release";

  private final StagingStore stage;
  private final Descriptions before;
  private final Descriptions arriving;
  private final Sender sender;

  Edits(Path scratch, Descriptions before, Descriptions arriving, Sender sender) {
    stage = new StagingStore(scratch);
    this.before = before;
    this.arriving = arriving;
    this.sender = sender;
  }

  /** Removes a description, and its place in the lists of those above it. */
  void drop(String id) {
    add(id, DROP, "");
    before.citers(id, Outline.DOWN).forEach(parent -> unlink(parent, Property.INSTANCE_OF, id));
  }

  /** Takes this run's source off a description that other sources hold too. */
  void release(String id) {
    add(id, RELEASE, "");
  }

  /** Removes a description's links with this property to a resource, unless the run makes them. */
  void unlink(String id, Property property, String target) {
    add(id, property.name(), target);
  }

  /** Removes the link between a member and the one above it, whichever end has it. */
  void part(String member, String parent) {
    unlink(member, Property.INSTANCE_OF, parent);
    unlink(parent, Property.INSTANCE_OF, member);
  }

  /** Passes on, from several threads, each description that the edits change. */
  void apply(ResourceLookup merged, Consumer<List<Stored>> edited) {
    stage.seal();
    Workers.drain(
        stage,
        batch -> {
          List<Stored> results = new ArrayList<>();
          for (Stored edits : batch) {
            Stored description = merged.get(edits.id());
            Stored result = description == null ? null : apply(description, edits);
            if (result != null) {
              results.add(result);
            }
          }
          edited.accept(results);
        });
  }

  private @Nullable Stored apply(Stored description, Stored edits) {
    Set<List<String>> wanted = new HashSet<>();
    for (ByteReader in = new ByteReader(edits.bytes()); in.hasMore(); ) {
      wanted.add(List.of(in.readString(), in.readString()));
    }
    History history = History.of(description);
    if (wanted.contains(List.of(DROP, ""))) {
      return History.UNKNOWN.on(description.id(), new BytesRef(), List.of());
    }
    boolean released = wanted.contains(List.of(RELEASE, ""));
    if (released) {
      history =
          history.withSenders(
              history.senders().stream().filter(other -> other != sender.hash()).toList());
    }
    Stored arrival = arriving.get(description.id());
    if (arrival != null) {
      Outline sent = arriving.outline(arrival);
      sent.statements().forEach(said -> wanted.remove(linkOf(sent, said)));
    }
    Outline outline = before.outline(description);
    List<Said> kept =
        outline.statements().stream()
            .filter(said -> !wanted.contains(linkOf(outline, said)))
            .toList();
    return released || kept.size() < outline.statements().size()
        ? history.on(description.id(), StatementList.write(kept), description.documents())
        : null;
  }

  private static List<String> linkOf(Outline outline, Said said) {
    Meaning meaning = outline.meaningOf(said);
    String target = said.target();
    return meaning == null || target == null
        ? List.of()
        : List.of(meaning.property().name(), target);
  }

  private void add(String id, String action, String target) {
    ByteWriter edit = new ByteWriter();
    edit.writeString(action);
    edit.writeString(target);
    stage.add(id, 0, new BytesRef(), edit.since(0), List.of());
  }

  @Override
  public void close() {
    stage.close();
  }
}
