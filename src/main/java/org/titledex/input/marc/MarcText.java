package org.titledex.input.marc;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.titledex.input.marc.charsets.Marc8;
import org.titledex.input.marc.charsets.Mnemonics;
import org.titledex.input.marc.fields.FieldBuilder;
import org.titledex.input.marc.fields.MarcField;
import org.titledex.input.marc.fields.MarcRecord;
import org.titledex.input.marc.fields.MarcRecord.Harm;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.Lines;

/**
 * Reads the two forms that have a field on each line:
 *
 * <pre>
 * =245  14$aThe caf{acute}e            MarcEdit; a record starts at its leader
 * 000000012 24514 L $$aThe café        Aleph sequential; its lines share a system number
 * </pre>
 */
public final class MarcText {
  private static final Pattern MARC_EDIT = Pattern.compile("=(\\w{3})(?:\\h{1,2}|$)");

  /** Any other line that starts no field is the rest of a long one. */
  private static final Pattern DAMAGED_FIELD = Pattern.compile(".{0,9}=\\d{3}|=|\\d{3}\\h+..\\$");

  private static final Pattern ALEPH = Pattern.compile("(\\d{9}) (\\w{3})(..) \\w(?: |$)");

  private final Lines lines;
  private final MarcBatches batches;
  private MarcRecord record = new MarcRecord();
  private long firstLine;

  private MarcText(Reader text, MarcBatches batches) {
    this.lines = new Lines(text, DocumentLimits.TOKEN);
    this.batches = batches;
    batches.locateBy(lines::number);
  }

  public static void readMarcEdit(Reader text, MarcBatches batches) throws IOException {
    new MarcText(text, batches).marcEdit();
  }

  public static void readAleph(Reader text, MarcBatches batches) throws IOException {
    new MarcText(text, batches).aleph();
  }

  private void marcEdit() throws IOException {
    String tag = "";
    StringBuilder field = new StringBuilder();
    boolean afterBlank = false;
    while (lines.next()) {
      String line = lines.text().replace('\u00A0', ' ');
      Matcher start = MARC_EDIT.matcher(line);
      if (start.lookingAt()) {
        addMarcEdit(tag, field.toString());
        tag = start.group(1).equals("000") ? MarcField.LEADER : start.group(1);
        // A blank line may have strayed into a record, but then no control field follows it.
        boolean opens = afterBlank && MarcField.isControl(tag) && record.first(tag) != null;
        if (tag.equals(MarcField.LEADER) || opens || (afterBlank && isWholeWithNoLeader())) {
          endRecord();
        }
        firstLine = firstLine == 0 ? lines.number() : firstLine;
        field.replace(0, field.length(), line.substring(start.end()));
      } else if (line.startsWith("#")) {
        continue;
      } else if (DAMAGED_FIELD.matcher(line).lookingAt() || (afterBlank && !line.isEmpty())) {
        noteStrayLine();
      } else if (!line.isEmpty() && !afterBlank && field.length() <= DocumentLimits.LITERAL) {
        field.append(' ').append(line);
      }
      afterBlank = line.isEmpty();
    }
    addMarcEdit(tag, field.toString());
    endRecord();
  }

  private boolean isWholeWithNoLeader() {
    return record.first(MarcField.LEADER) == null && record.first("245") != null;
  }

  private void addMarcEdit(String tag, String text) {
    Marc8 marc8 = new Marc8(false);
    if (MarcField.isControl(tag)) {
      record.add(MarcField.control(tag, Mnemonics.decode(text.replace('\\', ' '), marc8)));
    } else if (!tag.isEmpty()) {
      record.add(FieldBuilder.parse(tag, text, "$", value -> Mnemonics.decode(value, marc8)));
    }
  }

  private void aleph() throws IOException {
    String number = "";
    while (lines.next()) {
      String line = lines.text().replace('\u00A0', ' ');
      Matcher start = ALEPH.matcher(line);
      if (start.lookingAt()) {
        String tag = start.group(2);
        boolean resent = tag.equals(MarcField.LEADER) && record.first(tag) != null;
        if (resent || !start.group(1).equals(number)) {
          endAleph(number);
          number = start.group(1);
          firstLine = lines.number();
        }
        String text = line.substring(start.end());
        record.add(
            MarcField.isControl(tag)
                ? MarcField.control(tag, text.replace('^', ' '))
                : FieldBuilder.parse(tag, start.group(3) + text, "$$", value -> value));
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        noteStrayLine();
      }
    }
    endAleph(number);
  }

  /** Aleph knows a record by its system number, and often exports no 001. */
  private void endAleph(String number) {
    if (!number.isEmpty() && record.first("001") == null) {
      record.add(MarcField.control("001", number));
    }
    endRecord();
  }

  private void noteStrayLine() {
    record.note(Harm.DOUBT, "line left out: not a MARC field", "line " + lines.number());
  }

  private void endRecord() {
    MarcRecord whole = record;
    if (whole.size() > 0) {
      batches.add(firstLine, null, whole.size(), () -> whole);
      record = new MarcRecord();
    }
    firstLine = 0;
  }
}
