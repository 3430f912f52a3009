package org.titledex.graph.blank;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteWriter;
import org.titledex.bytes.Hashes;
import org.titledex.graph.IriCodes;
import org.titledex.graph.blank.IdTerms.IdRole;
import org.titledex.graph.spill.HashIndex;
import org.titledex.graph.spill.SpillFile;
import org.titledex.input.parsing.StatementSink;

/**
 * Every statement of one document that is about a blank node or points at one, read by the
 * vocabulary or not, as hashes. Most documents never need an id, so each step is put off until
 * there are too many statements to hold, or one is asked for. For one thread.
 */
public final class BlankStatements implements AutoCloseable {
  private static final int HELD = 1024;
  private static final int ENTRY_BYTES = 3 * Long.BYTES;
  private static final String TYPE = StatementSink.TYPE;
  private static final IdRole[] ROLES = IdRole.values();

  /**
   * A statement.
   *
   * @param object the hash of its object as stored, or of a blank node's label
   * @param role that of its predicate, or of its class if it gives one; null if format 1 had none
   */
  record Hashed(long subject, int predicate, long object, boolean toBlank, @Nullable IdRole role) {}

  private record Held(
      String subject, String predicate, String object, boolean link, @Nullable String language) {}

  private record KnownPredicate(int code, @Nullable IdRole role) {}

  private final IdTerms terms;
  private final Path folder;
  private final List<Held> held = new ArrayList<>();
  private final Map<String, KnownPredicate> predicates = new HashMap<>();
  private final ByteWriter scratch = new ByteWriter();
  private final SpillFile entries;

  /** Places in {@link #entries}, under a blank subject's hash and a blank object's complement. */
  private @Nullable HashIndex places;

  /** Keeps its temporary files in a folder. */
  public BlankStatements(IdTerms terms, Path folder) {
    this.terms = terms;
    this.folder = folder;
    entries = new SpillFile(folder);
  }

  /** Notes a link, if either end is blank. */
  public void addLink(String subject, String predicate, String object) {
    if (StatementSink.isBlank(subject) || StatementSink.isBlank(object)) {
      add(new Held(subject, predicate, object, true, null));
    }
  }

  /** Notes a literal, if its subject is blank. */
  public void addLiteral(String subject, String predicate, String text, @Nullable String language) {
    if (StatementSink.isBlank(subject)) {
      add(new Held(subject, predicate, text, false, language));
    }
  }

  /** The statements about a blank node; none for a resource with an IRI. Ends the adding. */
  List<Hashed> about(long blank) {
    return at(places().get(blank, Integer.MAX_VALUE));
  }

  /** Whether the subject of a statement is blank. Ends the adding. */
  boolean isBlank(long subject) {
    return places().get(subject, 1).length > 0;
  }

  /** Up to so many statements that point at a blank node. Ends the adding. */
  List<Hashed> pointingAt(long blank, int most) {
    return at(places().get(~blank, most));
  }

  @Override
  public void close() {
    entries.close();
    if (places != null) {
      places.close();
    }
  }

  private void add(Held statement) {
    held.add(statement);
    if (held.size() == HELD || statement.object().length() > HELD) {
      writeHeld();
    }
  }

  /** An entry is the subject, the object, and then the predicate's code, the role and two flags. */
  @SuppressWarnings("EnumOrdinal") // Never stored.
  private void writeHeld() {
    if (predicates.size() > HELD) {
      predicates.clear();
    }
    for (Held statement : held) {
      KnownPredicate predicate =
          predicates.computeIfAbsent(
              statement.predicate(),
              iri -> new KnownPredicate(IriCodes.codeOf(iri), terms.roleOf(iri)));
      boolean toBlank = statement.link() && StatementSink.isBlank(statement.object());
      IdRole ofClass =
          statement.link() && statement.predicate().equals(TYPE)
              ? terms.roleOf(statement.object())
              : null;
      IdRole role = ofClass != null ? ofClass : predicate.role();
      entries.appendLong(Hashes.of(statement.subject()));
      entries.appendLong(toBlank ? Hashes.of(statement.object()) : hashOf(statement, ofClass));
      entries.appendLong(
          (long) predicate.code() << Integer.SIZE
              | (role == null ? 0 : role.ordinal() + 1) << 2
              | (toBlank ? 2 : 0)
              | (StatementSink.isBlank(statement.subject()) ? 1 : 0));
    }
    held.clear();
  }

  private long hashOf(Held statement, @Nullable IdRole ofClass) {
    scratch.truncate(0);
    if (ofClass != null) {
      scratch.writeInt(IriCodes.codeOf(statement.object()));
    } else {
      scratch.writeString(statement.object());
    }
    if (statement.language() != null) {
      scratch.writeString(statement.language());
    }
    return Hashes.of(scratch.since(0));
  }

  private HashIndex places() {
    if (places == null) {
      writeHeld();
      entries.seal();
      places = new HashIndex(folder);
      for (long place = 0; place < entries.length(); place += ENTRY_BYTES) {
        long flags = entries.longAt(place + 2 * Long.BYTES);
        if ((flags & 1) != 0) {
          places.add(entries.longAt(place), place);
        }
        if ((flags & 2) != 0) {
          places.add(~entries.longAt(place + Long.BYTES), place);
        }
      }
      places.seal();
    }
    return places;
  }

  private List<Hashed> at(long[] found) {
    List<Hashed> statements = new ArrayList<>(found.length);
    for (long place : found) {
      long flags = entries.longAt(place + 2 * Long.BYTES);
      int role = (int) flags >>> 2;
      statements.add(
          new Hashed(
              entries.longAt(place),
              (int) (flags >> Integer.SIZE),
              entries.longAt(place + Long.BYTES),
              (flags & 2) != 0,
              role == 0 ? null : ROLES[role - 1]));
    }
    return statements;
  }
}
