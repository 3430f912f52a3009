package org.titledex.input.marc.fields;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.StatementSink;

/** A record of MARC 21 or UNIMARC as it is being read, with what was found wrong on the way. */
public final class MarcRecord {
  /** How much a fault matters. */
  public enum Harm {
    /** It was mended for certain, so only {@code check} tells of it. */
    NONE,
    /** The record may be wrong: a warning. */
    DOUBT,
    /** The record cannot be used. */
    LOSS
  }

  /** A fault, whose {@code kind} is the same few words for all of its sort. */
  public record Flaw(Harm harm, String kind, String message) {}

  private final List<MarcField> fields = new ArrayList<>(16);
  private final Map<String, MarcField> firsts = new HashMap<>(32);
  private final List<Flaw> flaws = new ArrayList<>(0);
  private int size;
  private boolean lost;

  public void add(MarcField field) {
    if (size <= DocumentLimits.TOKEN) {
      int more = field.size();
      size += more;
      if (size > DocumentLimits.TOKEN) {
        lose(DocumentLimits.exceeded(DocumentLimits.TOKEN, "characters in a record").getMessage());
      } else if (more > DocumentLimits.LITERAL) {
        lose(
            DocumentLimits.exceeded(DocumentLimits.LITERAL, "characters in field " + field.tag())
                .getMessage());
      } else {
        fields.add(field);
        firsts.putIfAbsent(field.tag(), field);
      }
    }
  }

  /** Notes a fault, unless one of its kind has been noted. */
  public void note(Harm harm, String kind, String message) {
    if (flaws.stream().noneMatch(flaw -> flaw.kind().equals(kind))) {
      flaws.add(new Flaw(harm, kind, message));
      lost |= harm == Harm.LOSS;
    }
  }

  /** Notes why the record cannot be used. */
  public void lose(@Nullable String cause) {
    note(Harm.LOSS, StatementSink.BAD_RECORD, String.valueOf(cause));
  }

  public List<Flaw> flaws() {
    return flaws;
  }

  public boolean isLost() {
    return lost;
  }

  public List<MarcField> fields() {
    return fields;
  }

  public @Nullable MarcField first(String tag) {
    return firsts.get(tag);
  }

  /** The first {@code $a} of a field, or the text of a control field; empty if there is none. */
  public String text(String tag) {
    MarcField field = firsts.get(tag);
    String text = field == null ? null : field.first('a');
    return text == null ? "" : text;
  }

  /** How many characters it takes. */
  public int size() {
    return size;
  }

  /** UNIMARC has its title in 200, a tag that MARC 21 does not use. */
  public boolean isUnimarc() {
    return firsts.containsKey("200") && !firsts.containsKey("245");
  }

  /** Whether its status is "deleted", by the leader or by Aleph's own field. */
  public boolean isDeleted() {
    return leader(5) == 'd' || text("DEL").equals("Y");
  }

  /** What kind of record it is, if not a bibliographic one. */
  public @Nullable String otherKind() {
    return switch (leader(6)) {
      case 'z' -> "authority";
      case 'x', 'y' -> firsts.containsKey("152") || isUnimarc() ? "authority" : "holdings";
      case 'u', 'v' -> "holdings";
      case 'w' -> "classification";
      case 'q' -> "community information";
      default -> null;
    };
  }

  /** One character of the leader, or a space. */
  public char leader(int position) {
    String leader = text(MarcField.LEADER);
    return position < leader.length() ? leader.charAt(position) : ' ';
  }
}
