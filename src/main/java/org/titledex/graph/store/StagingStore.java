package org.titledex.graph.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.LongBitSet;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteArrays;
import org.titledex.bytes.ByteReader;
import org.titledex.bytes.ByteWriter;
import org.titledex.bytes.Hashes;
import org.titledex.graph.Citation;
import org.titledex.graph.ResourceLookup;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.spill.HashIndex;
import org.titledex.graph.spill.SpillFile;
import org.titledex.vocabulary.Property.Trait;
import org.titledex.vocabulary.Vocabulary.Meaning;

/**
 * The descriptions of one run, on disk if they are many. What several documents say of one resource
 * is joined: a Work that two files describe is stored as two parts, and read as one description
 * with the note of its chief part. Any number of threads add; once it is sealed, any number read.
 */
public final class StagingStore implements ResourceLookup, AutoCloseable {
  private static final int BATCH = 256;
  private static final int BATCH_BYTES = 1 << 17;
  private static final int FEW_DOCUMENTS = 100;
  private static final int USUAL_START = 128;

  /** For each of its two indexes. An update has six stages, though few are ever large. */
  private static final long HELD_BYTES = Runtime.getRuntime().maxMemory() / 48;

  /** One bit of {@link #shared} stands for the entries that start in so many bytes. */
  private static final int BYTES_PER_BIT = 128;

  private record StagedPart(String id, long order, BytesRef note, BytesRef bytes) {}

  private final SpillFile spool;
  private final HashIndex places;
  private final HashIndex citers;
  private final BitSet meaningsCited = new BitSet();

  /** Where an entry may have others with its id. The rest are taken with no lookup. */
  private LongBitSet shared = new LongBitSet(0);

  private @Nullable Predicate<BytesRef> withdrawn;
  private long nextPlace;
  private long size;
  private long taken;

  /** A stage that keeps its temporary files in a folder. */
  public StagingStore(Path folder) {
    spool = new SpillFile(folder);
    places = new HashIndex(folder, HELD_BYTES);
    citers = new HashIndex(folder, HELD_BYTES);
  }

  /**
   * Adds what one document says of a resource, which may be nothing.
   *
   * @param note its first byte is its rank. The chief part is the one with the highest rank, or
   *     among those one that is twice the size of any other; there may be none
   */
  public void add(
      String id, long order, BytesRef note, BytesRef description, Collection<Citation> citations) {
    StagedEntries entries = new StagedEntries();
    int entry = entries.add(new BytesRef(id.getBytes(UTF_8)), order, note, description);
    long[] hashes = new long[citations.size()];
    int count = 0;
    for (Citation citation : citations) {
      hashes[count++] = citation.hash();
      entries.noteCited(citation.meaning());
    }
    entries.cite(entry, hashes, count);
    addAll(entries);
  }

  synchronized void addAll(StagedEntries entries) {
    size += entries.index(spool.appendBytes(entries.bytes()), places, citers, meaningsCited);
  }

  /** Adds a description that is already joined. */
  public void add(Stored description, Collection<Citation> citations) {
    add(description.id(), -1, description.note(), description.bytes(), citations);
    if (description.documents().size() <= FEW_DOCUMENTS) {
      description
          .documents()
          .forEach(
              order -> add(description.id(), order, description.note(), new BytesRef(), List.of()));
    }
  }

  /** Passes over the parts that have such a note, from now on. Call it before any reading. */
  void withdraw(Predicate<BytesRef> byNote) {
    withdrawn = byNote;
  }

  /** Ends the adding. */
  public synchronized void seal() {
    spool.seal();
    places.seal();
    citers.seal();
    shared = new LongBitSet(spool.length() / BYTES_PER_BIT + 1);
    places.forEachShared(place -> shared.set(place / BYTES_PER_BIT));
  }

  /** How much there is to take, in the units of {@link #taken}. */
  public synchronized long size() {
    return size;
  }

  /** How much {@link #take} has handed out. */
  public synchronized long taken() {
    return taken;
  }

  /** The next few descriptions, each to be handed out once; null after the last. */
  public @Nullable List<Stored> take() {
    long start;
    long end;
    synchronized (this) {
      start = nextPlace;
      for (int i = 0;
          i < BATCH && nextPlace < Math.min(spool.length(), start + BATCH_BYTES);
          i++, taken++) {
        nextPlace = spool.after(nextPlace);
      }
      end = nextPlace;
    }
    long[] hashes = new long[BATCH];
    long[] sharedHashes = new long[BATCH];
    int count = 0;
    int sharedCount = 0;
    for (long place = start; place < end; place = spool.after(place)) {
      hashes[count++] = spool.longAt(place + Integer.BYTES);
      if (shared.get(place / BYTES_PER_BIT)) {
        sharedHashes[sharedCount++] = hashes[count - 1];
      }
    }
    places.fetch(sharedHashes, sharedCount);
    citers.fetch(hashes, count);
    List<Stored> batch = new ArrayList<>(count);
    count = 0;
    for (long place = start; place < end; place = spool.after(place)) {
      long hash = hashes[count++];
      if (!shared.get(place / BYTES_PER_BIT)) {
        batch.addAll(joined(new long[] {place}));
      } else if (places.get(hash, 1)[0] == place) {
        batch.addAll(joined(places.get(hash, Integer.MAX_VALUE)));
      }
    }
    return start == end ? null : batch;
  }

  @Override
  public @Nullable Stored get(String id) {
    for (Stored description : joined(places.get(Hashes.of(id), Integer.MAX_VALUE))) {
      if (description.id().equals(id)) {
        return description;
      }
    }
    return null;
  }

  /** Whether any id passes a test, which may see one more than once. */
  public boolean anyId(Predicate<String> test) {
    for (long place = 0; place < spool.length(); place = spool.after(place)) {
      String id = idAt(place);
      if (id != null && test.test(id)) {
        return true;
      }
    }
    return false;
  }

  /** Adds the place of each Work that these citations name, in case nothing describes it. */
  public void addPlacesFor(Collection<Citation> citations, long order, BytesRef note) {
    for (Citation citation : citations) {
      if (holdsPlace(citation.meaning())) {
        add(citation.target(), order, note, new BytesRef(), List.of());
      }
    }
  }

  static boolean holdsPlace(Meaning cited) {
    return !cited.inverse() && cited.property().is(Trait.LEADS_TO_RECORD);
  }

  /** Whether the resource is described here. */
  public boolean has(String id) {
    long[] found = places.get(Hashes.of(id), 1);
    return found.length > 0 && (id.equals(idAt(found[0])) || get(id) != null);
  }

  @Override
  public List<String> making(Citation citation, int most) {
    if (!meaningsCited.get(StagedEntries.bitOf(citation.meaning()))) {
      return List.of();
    }
    long hash = citation.hash();
    // One description may make the citation in each of many documents.
    for (int asked = most; ; asked *= 4) {
      long[] found = citers.get(hash, asked);
      if (found.length < 2 && asked > 1) {
        String only = found.length == 0 ? null : idAt(found[0]);
        return only == null ? List.of() : List.of(only);
      }
      Set<String> ids = new LinkedHashSet<>();
      for (int i = 0; i < found.length && ids.size() < most; i++) {
        String id = idAt(found[i]);
        if (id != null) {
          ids.add(id);
        }
      }
      if (found.length < asked || ids.size() == most) {
        return List.copyOf(ids);
      }
    }
  }

  @Override
  public void close() {
    spool.close();
    places.close();
    citers.close();
  }

  /** The description in the entries under one hash; more, if two ids share that. */
  private List<Stored> joined(long[] found) {
    if (found.length == 0) {
      return List.of();
    } else if (found.length == 2 && withdrawn == null) {
      // Most often a Work, and the place that its Instance holds for it.
      StagedPart first = partAt(found[0]);
      StagedPart second = partAt(found[1]);
      StagedPart full = first.bytes().length > 0 ? first : second;
      StagedPart other = first.bytes().length > 0 ? second : first;
      if (full.bytes().length > 0
          && full.note().length > 0
          && other.bytes().length == 0
          && first.id().equals(second.id())) {
        List<Long> documents = List.of(first.order(), second.order());
        return List.of(new Stored(full.id(), full.bytes(), documents, full.note()));
      }
    } else if (found.length == 1 && withdrawn == null) {
      StagedPart only = partAt(found[0]);
      return List.of(new Stored(only.id(), only.bytes(), List.of(only.order()), only.note()));
    }
    Map<String, JoinedResource> byId = new LinkedHashMap<>();
    for (long place : found) {
      StagedPart part = partAt(place);
      if (withdrawn == null || !withdrawn.test(part.note())) {
        byId.computeIfAbsent(part.id(), JoinedResource::new).add(part);
      }
    }
    List<Stored> joined = new ArrayList<>(1);
    byId.values().forEach(parts -> joined.add(parts.toStored()));
    return joined;
  }

  private StagedPart partAt(long place) {
    ByteReader in = new ByteReader(spool.entryAt(place));
    in.readLong();
    return new StagedPart(in.readString(), in.readLong(), in.read(in.readCount()), in.readRest());
  }

  /** Null for a part that is withdrawn. */
  private @Nullable String idAt(long place) {
    if (withdrawn != null) {
      StagedPart part = partAt(place);
      return withdrawn.test(part.note()) ? null : part.id();
    }
    BytesRef start = spool.startOfEntryAt(place, USUAL_START);
    int end = ByteArrays.textEnd(start.bytes, Long.BYTES);
    ByteReader in = new ByteReader(end <= start.length ? start : spool.startOfEntryAt(place, end));
    in.readLong();
    return in.readString();
  }

  /**
   * The distinct parts of one description, in the order of their documents whatever thread read
   * them first.
   */
  private static final class JoinedResource {
    private final String id;
    private final Map<BytesRef, Long> firstOrders = new HashMap<>();
    private final List<Long> documents = new ArrayList<>();
    private @Nullable StagedPart chief;
    private int runnerUp = -1;
    private long bytes;

    JoinedResource(String id) {
      this.id = id;
    }

    void add(StagedPart part) {
      documents.add(part.order());
      bytes += firstOrders.containsKey(part.bytes()) ? 0 : part.bytes().length;
      if (ResourceSizeLimit.isPassed(bytes)) {
        throw ResourceSizeLimit.refusal(id);
      }
      weigh(part);
      firstOrders.merge(part.bytes(), part.order(), Math::min);
    }

    private void weigh(StagedPart part) {
      if (chief == null || rankOf(part) > rankOf(chief)) {
        chief = part;
        runnerUp = -1;
      } else if (rankOf(part) == rankOf(chief) && !part.note().equals(chief.note())) {
        runnerUp = Math.max(runnerUp, Math.min(part.bytes().length, chief.bytes().length));
        chief = part.bytes().length > chief.bytes().length ? part : chief;
      }
    }

    private static int rankOf(StagedPart part) {
      BytesRef note = part.note();
      return note.length == 0
          ? -1
          : part.bytes().length == 0 ? 0 : 1 + (note.bytes[note.offset] & 0xFF);
    }

    Stored toStored() {
      boolean clear = chief != null && chief.bytes().length > 2 * runnerUp;
      BytesRef note = chief != null && clear ? chief.note() : new BytesRef();
      List<Map.Entry<BytesRef, Long>> parts = new ArrayList<>(firstOrders.entrySet());
      parts.sort(
          Map.Entry.<BytesRef, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()));
      ByteWriter joined = new ByteWriter();
      parts.forEach(part -> joined.write(part.getKey()));
      return new Stored(id, joined.since(0), documents, note);
    }
  }
}
