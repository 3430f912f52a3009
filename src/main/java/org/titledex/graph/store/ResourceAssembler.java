package org.titledex.graph.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteWriter;
import org.titledex.graph.IriCodes;
import org.titledex.graph.StatementTag;
import org.titledex.graph.fragments.Subject;
import org.titledex.graph.fragments.SubjectStatements;
import org.titledex.graph.fragments.Subjects;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Property.Trait;
import org.titledex.vocabulary.Type.JoiningRole;

/**
 * Turns a document's subjects into descriptions: one for each IRI, with its blank nodes inside, and
 * one for each blank node that stands alone.
 *
 * <pre>
 * :set dct:title "Papers"; dct:creator [rdfs:label "Ames"];
 *      dct:hasPart [a schema:Book; schema:name "Diary"] .
 * </pre>
 *
 * gives two. The creator is a detail, and stays inside the description of {@code :set}. The diary
 * may be a record, so it gets an id and a description of its own, and the set links to that id. For
 * one thread; several may share a document, a block at a time.
 */
final class ResourceAssembler {
  private static final int DEEPEST = 64;

  /** What it needs of the document and the run. */
  interface Surroundings {
    BlankRecordMarks marks();

    /** The id for now of the blank node with this hash. */
    String idOf(long blank);

    /** Takes a description, with its rank and whether it has a blank's id. */
    void file(BytesRef id, BytesRef description, int rank, boolean withBlankId);

    void warn(String kind, String id);
  }

  private record Waiting(String id, Subject blank) {}

  private final Subjects subjects;
  private final IriCodes codes;
  private final Surroundings around;
  private final Deque<Waiting> waiting = new ArrayDeque<>();
  private final ByteWriter out = new ByteWriter();
  private final WrittenStatements written = new WrittenStatements(out);

  /** The blank records that were passed in a block, which something may yet have to lead to. */
  private final List<Subject> linkedRecords = new ArrayList<>();

  /** For the blank nodes of this description that may be met again, their number in it. */
  private Map<Long, Integer> numbers = new HashMap<>();

  private final List<Long> numbered = new ArrayList<>();
  private int blanksInside;
  private BytesRef id = new BytesRef();
  private long rootHash;
  private boolean blankRoot;
  private boolean cut;
  private boolean withBlankId;

  ResourceAssembler(Subjects subjects, IriCodes codes, Surroundings around) {
    this.subjects = subjects;
    this.codes = codes;
    this.around = around;
  }

  /**
   * Describes the subjects of a block that have an IRI or that nothing links to, and those that
   * they lead to. Returns whether the block may have {@linkplain #describeLeftovers leftovers}.
   */
  boolean describeBlock(int block) {
    linkedRecords.clear();
    subjects.forEachIn(block, this::describeIfRoot);
    for (Subject record : linkedRecords) {
      if (!around.marks().isReached(record)) {
        return true;
      }
    }
    return false;
  }

  /**
   * After all blocks, describes the blank records that point only at each other in a ring, or hang
   * from something that was not kept.
   */
  void describeLeftovers(int block) {
    subjects.forEachIn(
        block,
        subject -> {
          if (subject.isBlank()
              && subject.role() == JoiningRole.RECORD
              && isWorthKeeping(subject)
              && !around.marks().isReached(subject)) {
            describe(subject);
          }
        });
  }

  private void describeIfRoot(Subject subject) {
    if (subject.role() == JoiningRole.IGNORED || (subject.isBlank() && !isWorthKeeping(subject))) {
      return;
    }
    if (subject.links() == 0) {
      describe(subject);
    } else if (subject.role() == JoiningRole.RECORD) {
      linkedRecords.add(subject);
    }
  }

  private static boolean isWorthKeeping(Subject blank) {
    return blank.cites() || blank.isNamed();
  }

  private void describe(Subject first) {
    if (!first.isBlank()) {
      write(subjects.iriOf(first), first);
    } else if (around.marks().claim(first)) {
      waiting.push(new Waiting(around.idOf(first.hash()), first));
    }
    for (Waiting next = waiting.poll(); next != null; next = waiting.poll()) {
      write(new BytesRef(next.id()), next.blank());
    }
  }

  private void write(BytesRef subjectId, Subject subject) {
    id = subjectId;
    rootHash = subject.hash();
    withBlankId = blankRoot = subject.isBlank();
    cut = false;
    out.truncate(0);
    blanksInside = 0;
    if (!numbered.isEmpty()) {
      numbered.clear();
      numbers = new HashMap<>();
    }
    writeNode(subject, 0);
    if (cut) {
      around.warn(ResourceSizeLimit.WARNING, id.utf8ToString());
    }
    // Of several files that speak of a resource, the one that titles it describes it.
    int rank = (subject.isNamed() ? 2 : 0) + (subject.hasOwnDescription() ? 1 : 0);
    around.file(id, out.since(0), rank, withBlankId);
  }

  private void writeNode(Subject node, int depth) {
    int nodeStart = out.length();
    written.open(depth);
    for (SubjectStatements statement = subjects.statementsOf(node); statement.next(); ) {
      if (!statement.isRead()) {
        continue;
      } else if (ResourceSizeLimit.isFull(out.length() - nodeStart, written.count(depth))
          && ResourceSizeLimit.leavesOut(propertyOf(statement.code()))) {
        cut = true;
        continue;
      }
      Subject blank = blankObject(statement);
      if (blank != null && blank.isListCell() && blank.role() == JoiningRole.DETAIL) {
        writeList(statement.code(), blank, depth);
        continue;
      }
      int start = out.length();
      int blanksBefore = blanksInside;
      writeStatement(statement.code(), statement, blank, depth, false);
      if (!written.add(depth, start)) {
        // Exports repeat a shared resource, with new blank nodes, in every record that cites it.
        out.truncate(start);
        forgetBlanksFrom(blanksBefore);
      }
      checkSize();
    }
    out.writeByte(StatementTag.END);
  }

  private void writeList(int code, Subject head, int depth) {
    Set<Long> seen = new HashSet<>();
    for (Subject cell = head; cell != null && seen.add(cell.hash()); ) {
      around.marks().reach(cell);
      SubjectStatements first = find(cell, Property.FIRST);
      if (first != null) {
        writeStatement(code, first, blankObject(first), depth, true);
        checkSize();
      }
      SubjectStatements rest = find(cell, Property.REST);
      cell = rest == null ? null : blankObject(rest);
    }
  }

  private void writeStatement(
      int code, SubjectStatements statement, @Nullable Subject blank, int depth, boolean listed) {
    if (statement.tag() != StatementTag.BLANK) {
      start(statement.tag(), code);
      statement.writeObject(out);
    } else if (blank == null) {
      start(StatementTag.BLANK, code);
      blanksInside++;
      out.writeByte(StatementTag.END);
    } else {
      writeBlank(code, blank, depth, listed || blank.isShared());
    }
  }

  private void writeBlank(int code, Subject blank, int depth, boolean mayRecur) {
    Integer number = mayRecur ? numbers.get(blank.hash()) : null;
    if (blank.hash() == rootHash) {
      writeLink(code, id);
    } else if (number != null) {
      start(StatementTag.SEEN, code);
      out.writeCount(number);
    } else if (blank.role() == JoiningRole.RECORD && standsAlone(blank, code, depth)) {
      String blankId = around.idOf(blank.hash());
      withBlankId = true;
      writeLink(code, new BytesRef(blankId));
      if (around.marks().claim(blank)) {
        waiting.push(new Waiting(blankId, blank));
      }
    } else if (depth >= DEEPEST) {
      around.warn(
          "statements left out: blank nodes are nested more than " + DEEPEST + " deep",
          id.utf8ToString());
    } else {
      around.marks().reach(blank);
      start(StatementTag.BLANK, code);
      if (mayRecur) {
        numbers.put(blank.hash(), blanksInside);
        numbered.add(blank.hash());
      }
      blanksInside++;
      writeNode(blank, depth + 1);
    }
  }

  private boolean standsAlone(Subject record, int code, int depth) {
    return (blankRoot && depth == 0)
        || record.links() > 1
        || propertyOf(code).is(Trait.BETWEEN_RECORDS);
  }

  private void forgetBlanksFrom(int number) {
    blanksInside = number;
    for (int last = numbered.size() - 1;
        last >= 0 && requireNonNull(numbers.get(numbered.get(last))) >= number;
        last--) {
      numbers.remove(numbered.remove(last));
    }
  }

  private void checkSize() {
    if (ResourceSizeLimit.isPassed(out.length())) {
      throw ResourceSizeLimit.refusal(id.utf8ToString());
    }
  }

  private void writeLink(int code, BytesRef target) {
    start(StatementTag.IRI, code);
    out.writeCount(target.length);
    out.write(target);
  }

  private void start(int tag, int code) {
    out.writeByte(tag);
    out.writeInt(code);
  }

  /** The object, if it is a blank node of which something is kept. */
  private static @Nullable Subject blankObject(SubjectStatements statement) {
    Subject blank = statement.tag() == StatementTag.BLANK ? statement.blank() : null;
    return blank == null || !blank.isStated() || blank.role() == JoiningRole.IGNORED ? null : blank;
  }

  private @Nullable SubjectStatements find(Subject subject, Property property) {
    for (SubjectStatements statement = subjects.statementsOf(subject); statement.next(); ) {
      if (statement.isRead() && propertyOf(statement.code()) == property) {
        return statement;
      }
    }
    return null;
  }

  private Property propertyOf(int code) {
    return requireNonNull(codes.verb(code)).property();
  }
}
