package org.titledex.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteReader;
import org.titledex.bytes.ByteWriter;
import org.titledex.bytes.Hashes;

/**
 * A stored description as a list that can be compared and edited, and written again in the format
 * of {@link StatementTag}. It knows no vocabulary, so it loses nothing that the present one does
 * not read. For one thread.
 */
public final class StatementList {
  /**
   * One statement.
   *
   * @param part which of the description's parts it is in, from 0
   * @param object as stored; empty for a blank node
   */
  public record Said(int part, int tag, int code, BytesRef object, @Nullable Inside inside) {
    /** A statement with a text. */
    public static Said text(int part, int code, String text) {
      ByteWriter object = new ByteWriter();
      object.writeString(text);
      return new Said(part, StatementTag.TEXT, code, object.since(0), null);
    }

    /** The id that it links to, if it does. */
    public @Nullable String target() {
      return tag == StatementTag.IRI ? new ByteReader(object).readString() : null;
    }

    /** Its literal, if it has one. */
    public @Nullable String text() {
      return tag == StatementTag.TEXT || tag == StatementTag.TAGGED
          ? new ByteReader(object).readString()
          : null;
    }

    /** The same for statements that say the same, in whatever part and order. */
    public long hash() {
      return Hashes.of(code, inside == null ? Hashes.of(object) : inside.hash);
    }

    /** How many statements it stands for, with those of its blank nodes. */
    public int size() {
      return 1 + (inside == null ? 0 : inside.size);
    }

    public Said inPart(int other) {
      return new Said(other, tag, code, object, inside);
    }

    public Said withTarget(String other) {
      return new Said(part, tag, code, text(part, code, other).object, null);
    }
  }

  /** A blank node inside a description. Several statements may share one. */
  public static final class Inside {
    private final List<Said> statements = new ArrayList<>(4);
    private long hash;
    private int size;

    public List<Said> statements() {
      return statements;
    }
  }

  private StatementList() {}

  /** The statements whose subject is the described resource. */
  public static List<Said> read(BytesRef description) {
    List<Said> all = new ArrayList<>();
    ByteReader in = new ByteReader(description);
    for (int part = 0; in.hasMore(); part++) {
      all.addAll(readNode(in, part, new ArrayList<>(), new Inside()).statements);
    }
    return all;
  }

  /** The description that makes these statements. A new part starts where their part changes. */
  public static BytesRef write(List<Said> statements) {
    ByteWriter out = new ByteWriter();
    for (int from = 0, to = 0; from < statements.size(); from = to) {
      while (to < statements.size() && statements.get(to).part == statements.get(from).part) {
        to++;
      }
      writeNode(statements.subList(from, to), out, new HashMap<>());
    }
    return out.since(0);
  }

  private static Inside readNode(ByteReader in, int part, List<Inside> seen, Inside node) {
    for (int tag = in.readByte(); tag != StatementTag.END; tag = in.readByte()) {
      int code = in.readInt();
      Said said;
      if (tag == StatementTag.BLANK) {
        Inside blank = new Inside();
        seen.add(blank);
        said = new Said(part, tag, code, new BytesRef(), readNode(in, part, seen, blank));
      } else if (tag == StatementTag.SEEN) {
        said = new Said(part, StatementTag.BLANK, code, new BytesRef(), seen.get(in.readCount()));
      } else {
        said = new Said(part, tag, code, readObject(in, tag), null);
      }
      node.statements.add(said);
      node.hash += said.hash();
      node.size += tag == StatementTag.SEEN ? 1 : said.size();
    }
    return node;
  }

  private static BytesRef readObject(ByteReader in, int tag) {
    BytesRef here = in.read(0);
    return in.read(StatementTag.objectEnd(here.bytes, here.offset, tag) - here.offset);
  }

  private static void writeNode(List<Said> statements, ByteWriter out, Map<Inside, Integer> seen) {
    for (Said said : statements) {
      Integer number = said.inside == null ? null : seen.putIfAbsent(said.inside, seen.size());
      out.writeByte(number == null ? said.tag : StatementTag.SEEN);
      out.writeInt(said.code);
      if (number != null) {
        out.writeCount(number);
      } else if (said.inside != null) {
        writeNode(said.inside.statements, out, seen);
      } else {
        out.write(said.object);
      }
    }
    out.writeByte(StatementTag.END);
  }
}
