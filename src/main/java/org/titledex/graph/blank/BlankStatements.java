package org.titledex.graph.blank;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteReader;
import org.titledex.bytes.ByteWriter;
import org.titledex.bytes.Hashes;
import org.titledex.graph.IriCodes;
import org.titledex.graph.StatementTag;
import org.titledex.graph.blank.IdTerms.IdRole;
import org.titledex.graph.fragments.FragmentLayout;
import org.titledex.graph.fragments.Subject;
import org.titledex.graph.fragments.SubjectStatements;
import org.titledex.graph.fragments.Subjects;
import org.titledex.input.parsing.StatementSink;

/**
 * Every statement of one document that is about a blank node or points at one, read by the
 * vocabulary or not, as hashes. For one thread.
 */
public final class BlankStatements {
  static final int TYPE = IriCodes.codeOf(StatementSink.TYPE);

  /**
   * A statement.
   *
   * @param object the hash of its object as stored, or of a blank node's label
   * @param role that of its predicate, or of its class if it gives one; null if format 1 had none
   */
  record Hashed(long subject, int predicate, long object, boolean toBlank, @Nullable IdRole role) {}

  private final Subjects subjects;
  private final IriCodes codes;
  private final Map<Integer, IdRole> roles;
  private final ByteWriter scratch = new ByteWriter();

  public BlankStatements(Subjects subjects, IriCodes codes, IdTerms terms) {
    this.subjects = subjects;
    this.codes = codes;
    roles = terms.byCode();
  }

  /** The statements about a blank node; none for a resource with an IRI. */
  List<Hashed> about(long blank) {
    List<Hashed> statements = new ArrayList<>();
    Subject subject = subjects.withHash(blank);
    if (subject != null && subject.isBlank()) {
      for (SubjectStatements each = subjects.statementsOf(subject); each.next(); ) {
        // Where only presence is kept, the whole statement follows as unread.
        if (each.tag() != StatementTag.PRESENT) {
          statements.add(hashed(blank, each));
        }
      }
    }
    return statements;
  }

  /** Whether the subject of a statement is blank. */
  boolean isBlank(long hash) {
    Subject subject = subjects.withHash(hash);
    return subject != null && subject.isBlank();
  }

  /** Up to so many statements that point at a blank node. */
  List<Hashed> pointingAt(long blank, int most) {
    List<Hashed> statements = new ArrayList<>();
    Subject object = subjects.withHash(blank);
    if (object != null && object.isBlank()) {
      SubjectStatements each = subjects.statementsOf(object);
      while (statements.size() < most && each.nextPointer()) {
        statements.add(new Hashed(each.hash(), each.code(), blank, true, roles.get(each.code())));
      }
    }
    return statements;
  }

  private Hashed hashed(long subject, SubjectStatements statement) {
    int predicate = statement.code();
    int tag = statement.tag();
    IdRole role = roles.get(predicate);
    if (tag == StatementTag.BLANK || tag == FragmentLayout.UNREAD_BLANK) {
      return new Hashed(subject, predicate, statement.blank().hash(), true, role);
    } else if (tag == FragmentLayout.UNREAD) {
      return new Hashed(subject, predicate, statement.hash(), false, role);
    }
    BytesRef object = statement.object();
    if (tag == StatementTag.CLASS || (tag == StatementTag.IRI && predicate == TYPE)) {
      // A class counts by its code if format 1 knew it, whatever the vocabulary knows now.
      ByteReader in = new ByteReader(object);
      String iri =
          tag == StatementTag.IRI
              ? in.readString()
              : requireNonNull(codes.knownClass(in.readInt())).iri();
      int code = IriCodes.codeOf(iri);
      IdRole ofClass = predicate == TYPE ? roles.get(code) : null;
      scratch.truncate(0);
      if (ofClass != null) {
        scratch.writeInt(code);
        role = ofClass;
      } else {
        scratch.writeString(iri);
      }
      object = scratch.since(0);
    }
    return new Hashed(subject, predicate, Hashes.of(object), false, role);
  }
}
