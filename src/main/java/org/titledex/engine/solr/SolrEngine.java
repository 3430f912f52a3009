package org.titledex.engine.solr;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Deadline;
import org.titledex.engine.Engine;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Transaction;
import org.titledex.engine.solr.client.CollectionSearcher;
import org.titledex.engine.solr.client.SolrNodes;
import org.titledex.engine.solr.reading.CatalogCounts;
import org.titledex.engine.solr.reading.SolrSnapshot;
import org.titledex.model.TitledexException;

/** An index on SolrCloud. docs/solr.md says where its guarantees differ from the embedded one's. */
public final class SolrEngine implements Engine {
  private final SolrNodes nodes;
  private final SolrCollections admin;
  private final ManifestStore manifests;
  private final CatalogCounts counts = new CatalogCounts();
  private final Path scratch =
      Path.of(System.getProperty("java.io.tmpdir"), "titledex-" + UUID.randomUUID());

  /**
   * Touches nothing until it is used.
   *
   * @param nodes base URLs of one or more nodes of one cluster
   * @param shards for a new index or a replacement; 0 for as many as it has now, or else one
   * @param replicas likewise
   * @param credentials {@code user:password} for basic authentication
   */
  public SolrEngine(
      List<URI> nodes, String collection, int shards, int replicas, @Nullable String credentials) {
    this.nodes = new SolrNodes(nodes, credentials);
    this.admin = new SolrCollections(this.nodes, collection, shards, replicas);
    this.manifests = new ManifestStore(this.nodes, admin);
  }

  @Override
  public Snapshot snapshot(Duration timeLimit) {
    Deadline deadline = new Deadline(timeLimit);
    ManifestStore.CommittedManifest manifest = manifests.recent(deadline);
    return new SolrSnapshot(
        manifest.values(), new CollectionSearcher(nodes, manifest.generation(), deadline), counts);
  }

  @Override
  public boolean exists() {
    return admin.current() != null;
  }

  @Override
  public Transaction begin(boolean replace, Duration patience) {
    admin.discoverNodes();
    String current = admin.current();
    if (current != null) {
      // Refuses someone else's collection before anything is made beside it.
      manifests.of(current, Deadline.NONE);
    }
    admin.prepareControl();
    WriteLease lease =
        WriteLease.await(new ControlCollection(nodes, admin.control()), admin.name(), patience);
    try {
      return new SolrTransaction(nodes, admin, manifests, lease, scratch, replace);
    } catch (RuntimeException e) {
      lease.close();
      throw e;
    }
  }

  @Override
  public Path scratchFolder() {
    return scratch;
  }

  /**
   * In the user's cache, since others could plant files under a known name in the temporary one.
   */
  @Override
  public Path workFolder(String name) {
    String cache = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    Path folder =
        (cache.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(cache))
            .resolve(Path.of("titledex", admin.name() + "." + name));
    try {
      return Files.createDirectories(folder);
    } catch (IOException e) {
      throw new TitledexException(
          "cannot make the folder " + folder + "; set XDG_CACHE_HOME to one that may be written",
          e);
    }
  }

  @Override
  public void backup(Path folder) {
    throw new TitledexException(
        "an index on Solr is backed up by Solr: use its BACKUP action on the alias "
            + admin.name()
            + " with followAliases=true");
  }

  @Override
  public void close() {}
}
