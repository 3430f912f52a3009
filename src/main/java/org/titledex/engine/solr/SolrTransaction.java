package org.titledex.engine.solr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Deadline;
import org.titledex.engine.Document;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Transaction;
import org.titledex.engine.solr.client.CollectionSearcher;
import org.titledex.engine.solr.client.SolrCall;
import org.titledex.engine.solr.client.SolrNodes;
import org.titledex.model.TitledexException;
import org.titledex.model.UnavailableException;

/**
 * An update, which goes by way of the journal, or a new generation, which the alias then moves to.
 */
final class SolrTransaction implements Transaction {
  /** How long queries under way have to finish on a replaced generation. */
  private static final Duration GRACE = Duration.ofSeconds(6);

  private final SolrNodes nodes;
  private final SolrCollections admin;
  private final ManifestStore manifests;
  private final WriteLease lease;
  private final Path scratch;
  private final UpdateJournal journal;
  private final @Nullable String current;
  private final String target;
  private final Snapshot before;
  private final UpdateBatches batches;
  private boolean committed;
  private boolean closed;

  /** Closing it releases the lease. */
  SolrTransaction(
      SolrNodes nodes,
      SolrCollections admin,
      ManifestStore manifests,
      WriteLease lease,
      Path scratch,
      boolean replace) {
    this.nodes = nodes;
    this.admin = admin;
    this.manifests = manifests;
    this.lease = lease;
    this.scratch = scratch;
    journal = new UpdateJournal(new ControlCollection(nodes, admin.control()));
    current = admin.current();
    admin.dropOthers();
    if (current != null) {
      journal.play(current, lease);
    }
    before =
        current == null
            ? new SolrSnapshot(Map.of(), null)
            : new SolrSnapshot(
                manifests.of(current, Deadline.NONE).values(),
                new CollectionSearcher(nodes, current, Deadline.NONE));
    String generation = replace || current == null ? admin.newGeneration(current) : current;
    target = generation;
    batches =
        new UpdateBatches(
            isUpdate() ? journal::add : batch -> nodes.tell(SolrCall.update(generation, batch)));
    try {
      Files.createDirectory(scratch);
    } catch (IOException e) {
      throw new TitledexException("cannot make the temporary folder " + scratch, e);
    }
  }

  private boolean isUpdate() {
    return target.equals(current);
  }

  @Override
  public Snapshot before() {
    return before;
  }

  @Override
  public void put(Document document) {
    batches.add(SolrLayout.of(document));
  }

  @Override
  public void remove(String id) {
    if (isUpdate()) {
      batches.delete(SolrLayout.uniqueKey(id));
    }
  }

  @Override
  public void commit(Map<String, String> manifest) {
    Map<String, String> document = ManifestStore.document(target, manifest);
    batches.add(document);
    batches.flush();
    if (isUpdate()) {
      lease.confirm();
      try {
        journal.seal(target);
        journal.play(target, lease);
      } catch (UnavailableException e) {
        throw new UnavailableException(
            e.getMessage() + "; the next write may still complete this update", e);
      }
    } else {
      nodes.tell(SolrCall.update(target, UpdateBatches.COMMIT));
      lease.confirm();
      admin.makeCurrent(target);
    }
    manifests.committed(document, manifest);
    committed = true;
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      // Whatever cannot be tidied now is tidied by the next writer.
      IOUtils.closeWhileHandlingException(
          this::dropUnused, () -> IOUtils.rm(scratch), lease::close);
    }
  }

  private void dropUnused() {
    if (isUpdate() || (committed && current == null)) {
      return;
    }
    if (committed) {
      SolrNodes.pause(GRACE);
    }
    lease.confirm();
    admin.dropOthers();
  }
}
