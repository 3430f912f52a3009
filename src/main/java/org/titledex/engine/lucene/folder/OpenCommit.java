package org.titledex.engine.lucene.folder;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.store.FSDirectory;
import org.jspecify.annotations.Nullable;

/** One commit, open for reading and shared by snapshots, which count their references to it. */
public final class OpenCommit {
  /** Kept beside the manifest: a name for this commit, and the name of the one it changed. */
  private static final String NAME = "lucene.commit";

  private static final String PARENT = "lucene.parent";

  /** Checksums are verified on opening as far as that takes no time to speak of. */
  private static final long VERIFIED_ON_OPENING = 128 << 20;

  private final IndexFolder folder;
  private final IndexReader reader;
  private final Map<String, String> manifest;
  private final String name;
  private final String parent;
  private final Memo memo = new Memo();
  private final Map<IndexReader.CacheKey, Memo> segmentMemos = new ConcurrentHashMap<>();
  private boolean verified;
  private @Nullable Exception damage;

  private OpenCommit(IndexFolder folder, IndexReader reader, Map<String, String> userData) {
    Map<String, String> said = new HashMap<>(userData);
    this.folder = folder;
    this.reader = reader;
    this.name = Objects.toString(said.remove(NAME), "");
    this.parent = Objects.toString(said.remove(PARENT), "");
    this.manifest = Map.copyOf(said);
  }

  /** Stands for an index that does not exist yet or, given the damage, cannot be read. */
  public static OpenCommit none(IndexFolder folder, @Nullable Exception damage) throws IOException {
    OpenCommit none = new OpenCommit(folder, new MultiReader(), Map.of());
    none.damage = damage;
    return none;
  }

  static OpenCommit open(IndexFolder folder) throws IOException {
    OpenCommit commit = of(folder, DirectoryReader.open(new IndexFiles(folder.path())));
    try {
      if (commit.name.isEmpty()) {
        throw folder.notOurs();
      }
      commit.verifySegments(VERIFIED_ON_OPENING);
      return commit;
    } catch (IOException | RuntimeException e) {
      commit.release();
      throw e;
    }
  }

  private static OpenCommit of(IndexFolder folder, DirectoryReader reader) throws IOException {
    return new OpenCommit(folder, reader, reader.getIndexCommit().getUserData());
  }

  /** The folder's last commit, sharing open segments with this one if it follows directly. */
  OpenCommit reopen() throws IOException {
    OpenCommit next = successor();
    return next != null ? next : open(folder);
  }

  private @Nullable OpenCommit successor() throws IOException {
    if (!(reader instanceof DirectoryReader old)
        || !((FSDirectory) old.directory()).getDirectory().equals(folder.path().toRealPath())) {
      return null;
    }
    DirectoryReader changed;
    try {
      changed = DirectoryReader.openIfChanged(old);
    } catch (IllegalStateException anotherIndex) {
      return null;
    }
    if (changed == null) {
      return null;
    }
    OpenCommit next = of(folder, changed);
    if (next.parent.equals(name)) {
      next.segmentMemos.putAll(segmentMemos);
      next.segmentMemos.keySet().retainAll(changed.leaves().stream().map(OpenCommit::key).toList());
      return next;
    }
    next.release();
    return null;
  }

  static boolean isOurs(Map<String, String> userData) {
    return userData.containsKey(NAME);
  }

  /** What the commit after this one stores. */
  public Map<String, String> nextUserData(Map<String, String> nextManifest) {
    Map<String, String> userData = new HashMap<>(nextManifest);
    userData.put(NAME, UUID.randomUUID().toString());
    userData.put(PARENT, name);
    return userData;
  }

  /** Throws unless every file has the checksum it was written with. Reads them once at most. */
  public synchronized void verify() {
    if (!verified && damage == null) {
      try {
        verifySegments(Long.MAX_VALUE);
      } catch (IOException e) {
        damage = e;
      }
      verified = true;
    }
    if (damage != null) {
      throw folder.cannotRead(damage);
    }
  }

  private void verifySegments(long budget) throws IOException {
    for (LeafReaderContext leaf : reader.leaves()) {
      long size = ((SegmentReader) leaf.reader()).getSegmentInfo().sizeInBytes();
      if (size <= budget) {
        budget -= size;
        leaf.reader().checkIntegrity();
      }
    }
  }

  public IndexFolder folder() {
    return folder;
  }

  public IndexReader reader() {
    return reader;
  }

  public Map<String, String> manifest() {
    return manifest;
  }

  /** For what follows from this commit. */
  public Memo memo() {
    return memo;
  }

  /** For what follows from a segment whatever is deleted from it. Later commits share it. */
  public Memo memo(LeafReaderContext segment) {
    return segmentMemos.computeIfAbsent(key(segment), unused -> new Memo());
  }

  private static IndexReader.CacheKey key(LeafReaderContext segment) {
    return segment.reader().getCoreCacheHelper().getKey();
  }

  boolean retain() {
    return reader.tryIncRef();
  }

  public void release() {
    try {
      reader.decRef();
    } catch (IOException e) {
      throw folder.cannotRead(e);
    }
  }
}
