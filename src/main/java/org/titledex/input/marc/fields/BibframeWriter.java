package org.titledex.input.marc.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.titledex.input.marc.fields.BibframeShape.ShapeTarget;
import org.titledex.input.marc.fields.FieldTable.FormatRows;
import org.titledex.input.marc.fields.LinkedFields.OtherScript;
import org.titledex.input.marc.fields.MarcRecord.Harm;
import org.titledex.input.marc.fields.TableTerms.SlotValue;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.statements.RecordOrigin;

/**
 * Writes one MARC record as BIBFRAME, by the {@link FieldTable}. The row {@code 245 title main=$a
 * skip=ind2} makes one title of these two fields:
 *
 * <pre>
 * 245 13 $6880-01$aal-Ayyām       b1#Instance bf:title [
 * 880 12 $6245-01$aالأيام           bf:mainTitle "al-Ayyām", "الأيام"@ara-Arab ;
 *                                   bflc:nonSortNum "3", "2"@ara-Arab ]
 * </pre>
 */
public final class BibframeWriter {
  private static final int LONGEST_ID = 1000;
  private static final int LONGEST_CODE = 100;

  private final MarcRecord record;
  private final FormatRows rows;
  private final StatementSink sink;
  private @Nullable BibframeShape popularity;
  private double popularitySum;
  private boolean titled;

  public BibframeWriter(MarcRecord record, FieldTable table, StatementSink sink) {
    this.record = record;
    this.rows = table.rowsFor(record);
    this.sink = sink;
  }

  /**
   * Writes the record, its deletion or its loss, and notes in the record what is wrong with it.
   *
   * @param item its identifier in an OAI-PMH reply
   */
  public void write(@Nullable String item) {
    String number = number(item);
    if (number.length() > LONGEST_ID) {
      record.lose("its control number is too long for an id");
      return;
    }
    String stem = Objects.requireNonNullElse(sink.run().base(), MarcIds.DEFAULT_BASE) + number;
    String work = stem + "#Work";
    if (record.isLost()) {
      if (!record.isDeleted()) {
        sink.loseRecord(item != null ? item : work);
      }
      return;
    } else if (record.isDeleted()) {
      sink.deleteRecord(work, origin());
      if (item != null) {
        sink.deleteRecord(item, null);
      }
      return;
    }
    sink.beginRecord(item != null ? item : work, item != null ? null : origin());
    ShapeTarget target =
        new ShapeTarget(sink.batch().node(work), sink.batch().node(stem + "#Instance"), sink);
    if (record.first(MarcField.LEADER) == null) {
      record.note(Harm.NONE, "marc-fixed-field", "the record has no leader");
      record.add(MarcField.control(MarcField.LEADER, ""));
    }
    writeFields(target);
    if (!titled) {
      record.note(
          Harm.DOUBT,
          "MARC record with no title",
          "field 245, or UNIMARC's 200, is missing or empty");
    }
    if (sink.run().checking()) {
      MarcChecks.of(record, work).forEach(fault -> MarcNotes.writeFault(target, fault));
    }
  }

  private RecordOrigin origin() {
    return new RecordOrigin(code("003"), code("040"));
  }

  private String code(String tag) {
    String code = record.text(tag).strip();
    return code.length() > LONGEST_CODE ? "" : code;
  }

  private String number(@Nullable String item) {
    for (Map.Entry<String, FieldRule> row : rows.ids()) {
      FieldRule rule = row.getValue();
      for (MarcField field : record.fields()) {
        if (field.tag().equals(row.getKey()) && !rule.partsOf(field, record).isEmpty()) {
          List<List<SlotValue>> slots = rule.newSlots();
          rule.fill(slots, field, null, record);
          if (!slots.get(0).isEmpty()) {
            return MarcIds.encoded(slots.get(0).get(0).text());
          }
        }
      }
    }
    if (item != null) {
      return MarcIds.encoded(item);
    }
    record.note(
        Harm.DOUBT,
        "MARC record with no 001",
        "its id comes from its text, so a changed copy will not replace it");
    return MarcIds.ofContent(record);
  }

  private void writeFields(ShapeTarget target) {
    LinkedFields linked = new LinkedFields(record);
    boolean unimarc = record.isUnimarc();
    for (MarcField field : record.fields()) {
      if (rows.byTag().containsKey(field.tag())) {
        MarcField plain = unimarc ? EmbeddedFields.asSubfields(field) : field;
        writeField(plain, null, linked.claim(field), target);
      }
    }
    linked.rest().forEach(other -> writeField(other.field(), other.language(), List.of(), target));
    if (popularity != null) {
      SlotValue sum = new SlotValue(Long.toString(Math.round(popularitySum)), false, null);
      popularity.write(List.of(List.of(sum)), target);
    }
  }

  private void writeField(
      MarcField field, @Nullable String language, List<OtherScript> others, ShapeTarget target) {
    noteRead(field, field.tag(), target);
    for (OtherScript other : others) {
      noteRead(other.field(), "880 (" + field.tag() + ")", target);
    }
    for (FieldRule rule : rows.byTag().getOrDefault(field.tag(), List.of())) {
      List<MarcField> parts = rule.partsOf(field, record);
      List<List<OtherScript>> paired =
          parts.isEmpty() || others.isEmpty()
              ? List.of()
              : paired(rule, parts.size(), others, target);
      for (int i = 0; i < parts.size(); i++) {
        apply(rule, parts.get(i), language, paired, i, target);
      }
    }
  }

  /** The parts of each 880 that has as many as its field. The others are written on their own. */
  private List<List<OtherScript>> paired(
      FieldRule rule, int parts, List<OtherScript> others, ShapeTarget target) {
    List<List<OtherScript>> paired = new ArrayList<>();
    for (OtherScript other : others) {
      List<OtherScript> pieces = new ArrayList<>();
      for (MarcField piece : rule.split(other.field())) {
        pieces.add(new OtherScript(piece, other.language()));
      }
      if (pieces.size() == parts) {
        paired.add(pieces);
      } else {
        pieces.forEach(piece -> apply(rule, piece.field(), piece.language(), List.of(), 0, target));
      }
    }
    return paired;
  }

  /** Writes one part of a field, with the same part of each of its 880s. */
  private void apply(
      FieldRule rule,
      MarcField part,
      @Nullable String language,
      List<List<OtherScript>> paired,
      int place,
      ShapeTarget target) {
    List<List<SlotValue>> slots = rule.newSlots();
    boolean worthwhile = rule.fill(slots, part, language, record);
    for (List<OtherScript> pieces : paired) {
      worthwhile |=
          rule.fill(slots, pieces.get(place).field(), pieces.get(place).language(), record);
    }
    if (worthwhile && rule.name().equals("popularity")) {
      popularity = rule.shape();
      slots.get(0).forEach(count -> addCount(count.text(), part));
    } else if (worthwhile) {
      titled |= rule.name().equals("title");
      rule.shape().write(slots, target);
    }
  }

  private void addCount(String count, MarcField field) {
    if (count.matches("\\d{1,15}(\\.\\d{1,2})?")) {
      popularitySum += Double.parseDouble(count);
    } else {
      record.note(
          Harm.DOUBT,
          "count left out",
          "field " + field.tag() + ": \"" + count + "\" is no number");
    }
  }

  private void noteRead(MarcField field, String name, ShapeTarget target) {
    for (int i = 0; i < field.values().size(); i++) {
      String value = field.values().get(i);
      char code = field.codes().charAt(i);
      if (value.indexOf('\uFFFD') >= 0) {
        record.note(Harm.DOUBT, "unreadable character", "field " + name + ": \"" + value + '"');
      } else if (code > 'z' || !Character.isLetterOrDigit(code)) {
        record.note(
            Harm.DOUBT,
            "subfield left out: it has no code",
            "field " + name + ": \"" + code + value + '"');
      }
    }
    if (sink.run().checking() && !MarcField.isControl(field.tag())) {
      MarcNotes.writeField(target, name, field);
    }
  }
}
