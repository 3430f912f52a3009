package org.titledex.graph.store;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteReader;
import org.titledex.bytes.ByteWriter;
import org.titledex.bytes.Hashes;
import org.titledex.graph.IriCodes;
import org.titledex.graph.IriCodes.KnownClass;
import org.titledex.graph.IriCodes.Verb;
import org.titledex.graph.StatementTag;
import org.titledex.graph.spill.HashIndex;
import org.titledex.graph.spill.SpillFile;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/**
 * The wanted statements of one document, filed by subject, on disk if they are many. A subject's
 * statements that come close together form one fragment; those far apart form several, which are
 * joined on reading.
 *
 * <p>In sorted N-Triples, {@code :w bf:title _:t} may come a million lines before {@code _:t
 * bf:mainTitle "Emma"}. Each is written out as a fragment under the hash of its subject, and {@link
 * #subject} finds the second when the first is being assembled. For one thread.
 */
final class Fragments implements AutoCloseable {
  private static final int OPEN_SUBJECTS = 2048;
  private static final int OPEN_BYTES = 1 << 20;
  private static final int MANY_STATEMENTS = 64;
  private static final int LARGE_KEPT = 8;

  /**
   * One statement.
   *
   * @param object its object as stored; for a blank node, the hash of its label
   */
  record FragmentStatement(int tag, Verb verb, BytesRef object) {
    long blank() {
      return new ByteReader(object).readLong();
    }

    String iri() {
      return new ByteReader(object).readString();
    }
  }

  /**
   * All the statements of one subject. Its {@code number} is small and its own; its {@code iri} is
   * null if it is blank.
   */
  record Subject(
      long hash,
      int number,
      @Nullable String iri,
      Type.JoiningRole role,
      List<FragmentStatement> statements,
      boolean cut) {}

  /**
   * A fragment that may still grow. Topics, classifications and the like are most of a catalog, and
   * go no further than this.
   */
  private static final class Open {
    final ByteWriter bytes = new ByteWriter();
    boolean ignored;
    boolean telling;
  }

  private final IriCodes codes;
  private final Path folder;
  private final SpillFile spool;
  private final HashIndex places;
  private final Map<String, Open> open = new LinkedHashMap<>();
  private final ByteWriter scratch = new ByteWriter();
  private final BitSet blanks = new BitSet();
  private final Map<Long, Subject> large = new HashMap<>();
  private @Nullable HashIndex links;
  private int openBytes;
  private int count;

  Fragments(IriCodes codes, Path folder) {
    this.codes = codes;
    this.folder = folder;
    spool = new SpillFile(folder);
    places = new HashIndex(folder);
  }

  void addLink(String subject, Verb verb, String object) {
    scratch.truncate(0);
    KnownClass known = verb.property() == Property.TYPE ? codes.knownClass(object) : null;
    if (known != null) {
      scratch.writeInt(known.code());
      Open fragment = add(subject, StatementTag.CLASS, verb);
      fragment.ignored |= known.type().role() == Type.JoiningRole.IGNORED;
      fragment.telling |= known.type().role() == Type.JoiningRole.RECORD;
    } else if (isBlank(object)) {
      scratch.writeLong(Hashes.of(object));
      add(subject, StatementTag.BLANK, verb);
    } else {
      scratch.writeString(object);
      add(subject, StatementTag.IRI, verb);
    }
  }

  void addLiteral(String subject, Verb verb, String text, @Nullable String language) {
    scratch.truncate(0);
    scratch.writeString(text);
    if (language != null) {
      scratch.writeString(language);
    }
    add(subject, language == null ? StatementTag.TEXT : StatementTag.TAGGED, verb);
  }

  void addPresence(String subject, Verb verb) {
    scratch.truncate(0);
    add(subject, StatementTag.PRESENT, verb);
  }

  /** Ends the adding. */
  void seal() {
    flush();
    spool.seal();
    places.seal();
  }

  /** The subject with this hash, if anything is said of it. */
  @Nullable Subject subject(long hash) {
    Subject subject = large.get(hash);
    if (subject == null) {
      long[] found = places.get(hash, Integer.MAX_VALUE);
      subject = found.length == 0 ? null : join(found);
      if (subject != null && subject.statements().size() > MANY_STATEMENTS) {
        // A collection is asked for by each of its parts.
        if (large.size() == LARGE_KEPT) {
          large.clear();
        }
        large.put(hash, subject);
      }
    }
    return subject;
  }

  /**
   * Visits, in the document's order, each subject with an IRI or each blank one, but for those
   * whose numbers are to be skipped.
   */
  void forEachSubject(boolean blank, BitSet skipped, Consumer<Subject> visitor) {
    int number = 0;
    for (long place = 0; place < spool.length(); place = spool.after(place), number++) {
      if (!skipped.get(number) && blanks.get(number) == blank) {
        long hash = spool.longAt(place + Integer.BYTES);
        if (places.get(hash, 1)[0] == place) {
          visitor.accept(join(places.get(hash, Integer.MAX_VALUE)));
        }
      }
    }
  }

  /** How many statements point at the blank node with this hash, counted up to two. */
  int linksTo(long blank) {
    if (links == null) {
      // Many documents never ask.
      links = new HashIndex(folder);
      for (long place = 0; place < spool.length(); place = spool.after(place)) {
        for (FragmentStatement statement : join(new long[] {place}).statements()) {
          if (statement.tag() == StatementTag.BLANK) {
            links.add(statement.blank(), place);
          }
        }
      }
      links.seal();
    }
    return links.get(blank, 2).length;
  }

  /** The role of a subject's types: a record's over an ignored one, and that over none. */
  private Type.JoiningRole roleOf(List<FragmentStatement> statements) {
    Type.JoiningRole role = Type.JoiningRole.DETAIL;
    for (FragmentStatement statement : statements) {
      KnownClass known =
          statement.tag() == StatementTag.CLASS
              ? codes.knownClass(new ByteReader(statement.object()).readInt())
              : null;
      if (known != null
          && role != Type.JoiningRole.RECORD
          && known.type().role() != Type.JoiningRole.DETAIL) {
        role = known.type().role();
      }
    }
    return role;
  }

  @Override
  public void close() {
    spool.close();
    places.close();
    if (links != null) {
      links.close();
    }
  }

  private static boolean isBlank(String resource) {
    return resource.startsWith("_:");
  }

  private Open add(String subject, int tag, Verb verb) {
    if (open.size() > OPEN_SUBJECTS || openBytes > OPEN_BYTES) {
      flush();
    }
    Open statements = open.computeIfAbsent(subject, unused -> new Open());
    statements.telling |= verb.property().is(Property.Trait.NAMES);
    ByteWriter fragment = statements.bytes;
    fragment.writeByte(tag);
    fragment.writeInt(verb.code());
    fragment.writeCount(scratch.length());
    fragment.write(scratch.since(0));
    openBytes += scratch.length() + Long.BYTES;
    return statements;
  }

  private void flush() {
    ByteWriter entry = new ByteWriter();
    open.forEach(
        (subject, statements) -> {
          if (statements.ignored && !statements.telling) {
            return;
          }
          long hash = Hashes.of(subject);
          entry.truncate(0);
          entry.writeLong(hash);
          blanks.set(count, isBlank(subject));
          entry.writeInt(count++);
          entry.writeString(isBlank(subject) ? "" : subject);
          entry.write(statements.bytes.since(0));
          places.add(hash, spool.append(entry.since(0)));
        });
    open.clear();
    openBytes = 0;
  }

  private Subject join(long[] found) {
    ByteReader in = new ByteReader(spool.entryAt(found[0]));
    long hash = in.readLong();
    int number = in.readInt();
    String iri = in.readString();
    List<FragmentStatement> statements = new ArrayList<>();
    readStatements(in, statements);
    boolean cut = false;
    if (found.length > 1) {
      Set<FragmentStatement> distinct = new LinkedHashSet<>(statements);
      long bytes = 0;
      for (int i = 1; i < found.length; i++) {
        in = new ByteReader(spool.entryAt(found[i]));
        in.read(Long.BYTES + Integer.BYTES);
        in.read(in.readCount());
        statements.clear();
        readStatements(in, statements);
        for (FragmentStatement statement : statements) {
          if (ResourceSizeLimit.leavesOut(bytes, distinct.size(), statement.verb().property())) {
            cut |= !distinct.contains(statement);
          } else if (distinct.add(statement)) {
            bytes += statement.object().length + Long.BYTES;
          }
        }
        ResourceSizeLimit.check(bytes, iri);
      }
      statements = new ArrayList<>(distinct);
    }
    return new Subject(
        hash, number, blanks.get(number) ? null : iri, roleOf(statements), statements, cut);
  }

  private void readStatements(ByteReader in, List<FragmentStatement> statements) {
    while (in.hasMore()) {
      statements.add(
          new FragmentStatement(
              in.readByte(), requireNonNull(codes.verb(in.readInt())), in.read(in.readCount())));
    }
  }
}
