package org.titledex.graph.store;

import org.apache.lucene.util.BytesRef;
import org.titledex.bytes.ByteReader;
import org.titledex.bytes.ByteWriter;
import org.titledex.graph.IriCodes;
import org.titledex.graph.StatementList;
import org.titledex.graph.StatementTag;
import org.titledex.input.parsing.Warnings;
import org.titledex.input.statements.RecordOrigin;

/**
 * Keeps the {@link RecordOrigin} in the description of a MARC record's Work, as a statement that no
 * vocabulary reads: its text is the 003, and its language the 040.
 */
public final class OriginStatement {
  private static final int CODE = IriCodes.codeOf("urn:titledex:origin");
  private static final RecordOrigin NONE = new RecordOrigin("", "");

  private OriginStatement() {}

  /** Warns if a description that replaces another is of another library's record. */
  public static void check(String id, BytesRef earlier, BytesRef later, Warnings warnings) {
    RecordOrigin origin = in(later);
    if (!origin.isEmpty()) {
      check(id, in(earlier), origin, "overwritten", warnings);
    }
  }

  /** Warns if the deletion that removes a description is another library's. */
  public static void checkDeletion(
      BytesRef earlier, RecordKeys.LastWord deletion, Warnings warnings) {
    check(in(earlier), deletion, warnings);
  }

  /** Warns if a word on a record's key is another library's, and returns whether it did. */
  static boolean check(RecordOrigin earlier, RecordKeys.LastWord later, Warnings warnings) {
    return later.origin() != null
        && check(
            later.key(),
            earlier,
            later.origin(),
            later.deleted() ? "deleted" : "overwritten",
            warnings);
  }

  private static boolean check(
      String id, RecordOrigin earlier, RecordOrigin later, String fate, Warnings warnings) {
    String difference = earlier.differenceFrom(later);
    if (!difference.isEmpty()) {
      warnings.add(
          "another library's MARC record with the same 001 was "
              + fate
              + "; if they are two, give each library its own --base",
          id + ": " + difference);
    }
    return !difference.isEmpty();
  }

  static void write(RecordOrigin origin, ByteWriter out) {
    out.writeByte(StatementTag.TAGGED);
    out.writeInt(CODE);
    out.writeString(origin.numberer());
    out.writeString(origin.cataloguer());
  }

  private static RecordOrigin in(BytesRef description) {
    return StatementList.read(description).stream()
        .filter(said -> said.code() == CODE)
        .map(said -> new ByteReader(said.object()))
        .map(in -> new RecordOrigin(in.readString(), in.readString()))
        .findFirst()
        .orElse(NONE);
  }
}
