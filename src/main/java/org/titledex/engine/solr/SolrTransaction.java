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
import org.titledex.engine.solr.client.RefusedCallException;
import org.titledex.engine.solr.client.SolrCall;
import org.titledex.engine.solr.client.SolrNodes;
import org.titledex.engine.solr.layout.SolrLayout;
import org.titledex.engine.solr.reading.CatalogCounts;
import org.titledex.engine.solr.reading.SolrSnapshot;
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
  private final FormerKeys formerKeys;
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
    journal = new UpdateJournal(new ControlCollection(nodes, admin.control()), lease);
    current = admin.current();
    CollectionShape shape = current == null ? null : admin.shape(current);
    if (shape != null && shape.readOnly()) {
      throw new TitledexException(
          "the collection %s on %s is read-only, so nothing was changed; MODIFYCOLLECTION with readOnly=false opens it"
              .formatted(current, nodes));
    }
    admin.dropOthers(lease);
    if (current != null) {
      finishEarlierUpdate(current, replace);
    }
    before =
        current == null
            ? new SolrSnapshot(Map.of(), null, new CatalogCounts())
            : new SolrSnapshot(
                manifests.of(current, Deadline.NONE).values(),
                new CollectionSearcher(nodes, current, Deadline.NONE),
                new CatalogCounts());
    String generation = replace || current == null ? admin.newGeneration(shape) : current;
    target = generation;
    batches =
        new UpdateBatches(
            isUpdate() ? journal::add : batch -> lease.tell(SolrCall.update(generation, batch)));
    formerKeys = new FormerKeys(new CollectionSearcher(nodes, generation, Deadline.NONE), batches);
    try {
      Files.createDirectory(scratch);
    } catch (IOException e) {
      throw new TitledexException("cannot make the temporary folder " + scratch, e);
    }
  }

  private void finishEarlierUpdate(String generation, boolean replace) {
    try {
      journal.play(generation, new ShardCommit(nodes, admin, lease, generation));
    } catch (RefusedCallException e) {
      // It was never acknowledged, and a replacement is the way out if Solr will never take it.
      if (!replace) {
        throw new TitledexException(
            "an earlier update is unfinished, and " + e.getMessage() + "; mend that, or rebuild",
            e);
      }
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
    if (isUpdate()) {
      formerKeys.put(document);
    }
  }

  @Override
  public void remove(String id) {
    if (isUpdate()) {
      formerKeys.remove(id);
    }
  }

  @Override
  public void commit(Map<String, String> manifest) {
    Map<String, String> document = ManifestStore.document(target, manifest);
    formerKeys.flush();
    batches.add(document);
    batches.flush();
    ShardCommit commit = new ShardCommit(nodes, admin, lease, target);
    if (isUpdate()) {
      commitUpdate(commit);
    } else {
      commit.awaitCopies(commit.make());
      lease.confirm();
      admin.makeCurrent(target, lease);
    }
    manifests.committed(document, manifest);
    committed = true;
  }

  private void commitUpdate(ShardCommit commit) {
    // What is sealed cannot be taken back, so first see that every shard takes writes and commits.
    commit.make();
    lease.confirm();
    try {
      journal.seal(target);
      journal.play(target, commit);
    } catch (TitledexException e) {
      throw new UnavailableException(
          e.getMessage() + "; part of this update may show, and the next write completes it", e);
    }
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
    admin.dropOthers(lease);
  }
}
