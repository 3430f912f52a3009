package org.titledex.input.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.titledex.input.marc.charsets.RecordEncoding;
import org.titledex.input.marc.charsets.RecordEncoding.NearbyRecords;
import org.titledex.input.marc.fields.FieldBuilder;
import org.titledex.input.marc.fields.MarcField;
import org.titledex.input.marc.fields.MarcRecord;
import org.titledex.input.marc.fields.MarcRecord.Harm;

/**
 * Parses one record of ISO 2709, held as a string with one byte in each {@code char}. With ^ for
 * the field terminator and $ for the delimiter:
 *
 * <pre>
 * 00066nam a2200049 a 4500  001 0003 00000  245 0013 00003 ^  b1^  14$aThe weir^
 * leader                    directory: tag, length, start     fields
 * </pre>
 *
 * Where a length or a start does not agree with the terminators, as after a change of encoding, the
 * fields are taken in order, and the directory only gives their tags.
 */
final class BinaryRecord {
  private static final char FIELD_END = 0x1E;
  private static final String DELIMITER = "\u001F";
  private static final int LEADER = 24;
  private static final int ENTRY = 12;
  private static final List<String> TAGS =
      IntStream.range(1000, 2000)
          .mapToObj(number -> Integer.toString(number).substring(1))
          .toList();

  private BinaryRecord() {}

  static MarcRecord parse(String bytes, NearbyRecords nearby) {
    MarcRecord record = new MarcRecord();
    List<String> fields = byDirectory(bytes);
    if (fields == null) {
      fields = byTerminators(bytes);
      record.note(Harm.NONE, "marc-lengths", "the directory's lengths do not fit the fields");
    }
    if (fields == null) {
      record.add(MarcField.control("001", controlNumber(bytes)));
      record.lose(
          bytes.indexOf(FIELD_END) < LEADER
              ? "it has no leader and directory"
              : "its directory does not fit its fields");
      return record;
    }
    RecordEncoding encoding = nearby.encodingOf(bytes);
    record.add(MarcField.control(MarcField.LEADER, bytes.substring(0, LEADER)));
    for (int i = 0; i < fields.size(); i++) {
      String tag = tagAt(bytes, LEADER + i * ENTRY);
      String text = fields.get(i);
      record.add(
          MarcField.isControl(tag) && !text.contains(DELIMITER)
              ? MarcField.control(tag, encoding.forField().apply(text))
              : MarcField.parsedLater(
                  tag,
                  text.length(),
                  () -> FieldBuilder.parse(tag, text, DELIMITER, encoding.forField())));
    }
    noteEncoding(record, encoding);
    return record;
  }

  /** The same string for a tag each time, which has its hash ready. */
  private static String tagAt(String bytes, int at) {
    int number = number(bytes, at, 3);
    return number < 0 ? bytes.substring(at, at + 3) : TAGS.get(number);
  }

  /** Whether the record has every field that its directory lists, to the end of the last. */
  static boolean isWhole(String bytes) {
    return byTerminators(bytes) != null;
  }

  /** As {@link MarcRecord#isUnimarc}, before the record is decoded. */
  static boolean isUnimarc(String bytes) {
    return entryOf(bytes, "200") >= 0 && entryOf(bytes, "245") < 0;
  }

  /** The 001 of a damaged record, as far as it can be told; else empty. */
  static String controlNumber(String bytes) {
    String[] pieces = bytes.split(String.valueOf(FIELD_END), -1);
    int place = Math.max(0, entryOf(bytes, "001")) + 1;
    boolean found = place + 1 < pieces.length && pieces[place].matches("[ -~]{1,40}");
    return found && pieces[0].contains("001") ? pieces[place] : "";
  }

  /** The number in so many digits, or -1. */
  static int number(String bytes, int from, int digits) {
    int number = 0;
    for (int i = from; i < from + digits; i++) {
      int digit = i < bytes.length() ? bytes.charAt(i) - '0' : -1;
      if (digit < 0 || digit > 9) {
        return -1;
      }
      number = 10 * number + digit;
    }
    return number;
  }

  private static int entryOf(String bytes, String tag) {
    for (int i = 0, count = entries(bytes); i < count; i++) {
      if (bytes.startsWith(tag, LEADER + i * ENTRY)) {
        return i;
      }
    }
    return -1;
  }

  /** How many entries the directory has, or 0 if its size is wrong. */
  private static int entries(String bytes) {
    int size = bytes.indexOf(FIELD_END) - LEADER;
    return size > 0 && size % ENTRY == 0 ? size / ENTRY : 0;
  }

  private static @Nullable List<String> byDirectory(String bytes) {
    int count = entries(bytes);
    int base = LEADER + count * ENTRY + 1;
    int total = 0;
    List<String> fields = new ArrayList<>(count);
    for (int entry = LEADER; entry < base - 1; entry += ENTRY) {
      int start = base + number(bytes, entry + 7, 5);
      int end = start + number(bytes, entry + 3, 4) - 1;
      total += end - start;
      if (start < base
          || start > bytes.length()
          || total > bytes.length()
          || bytes.charAt(start - 1) != FIELD_END
          || end < start
          || end >= bytes.length()
          || bytes.charAt(end) != FIELD_END) {
        return null;
      }
      fields.add(bytes.substring(start, end).replace(FIELD_END, ' '));
    }
    return count == 0 ? null : fields;
  }

  private static @Nullable List<String> byTerminators(String bytes) {
    List<String> fields = new ArrayList<>();
    int start = bytes.indexOf(FIELD_END) + 1;
    for (int end; (end = bytes.indexOf(FIELD_END, start)) >= 0; start = end + 1) {
      fields.add(bytes.substring(start, end));
    }
    // The last field may run up to the record's terminator, but then it must not be cut.
    int last = bytes.indexOf(FIELD_END) - ENTRY;
    if (fields.size() == entries(bytes) - 1
        && bytes.length() - start >= number(bytes, last + 3, 4) - 1) {
      fields.add(bytes.substring(start));
    }
    List<String> whole = fields.size() > entries(bytes) ? rejoined(fields, bytes) : fields;
    return !whole.isEmpty() && whole.size() == entries(bytes) ? whole : null;
  }

  /** Where terminators have strayed into fields, each takes pieces until it has its length. */
  private static List<String> rejoined(List<String> pieces, String bytes) {
    List<String> fields = new ArrayList<>();
    int count = entries(bytes);
    int next = 0;
    for (int i = 0; i < count; i++) {
      int stated = number(bytes, LEADER + i * ENTRY + 3, 4);
      StringBuilder field = new StringBuilder(pieces.get(next++));
      while (field.length() + 1 < stated && pieces.size() - next >= count - i) {
        field.append(' ').append(pieces.get(next++));
      }
      fields.add(field.toString());
    }
    boolean allUsed = pieces.subList(next, pieces.size()).stream().allMatch(String::isBlank);
    return allUsed ? fields : List.of();
  }

  private static void noteEncoding(MarcRecord record, RecordEncoding encoding) {
    if (encoding.isGuessed()) {
      record.note(
          Harm.DOUBT,
          "encoding guessed",
          "neither UTF-8 nor "
              + (encoding.unimarc() ? "ISO 5426" : "MARC-8")
              + ", so read as "
              + encoding.charset()
              + sample(record)
              + "; if that is wrong, export the records as UTF-8");
    } else if (!encoding.unimarc() && (encoding.charset() != null) != (record.leader(9) == 'a')) {
      if (!encoding.plain()) {
        String real = encoding.charset() == null ? "MARC-8" : "UTF-8";
        record.note(Harm.NONE, "marc-encoding", "leader/09 is wrong: the record is in " + real);
      }
    }
  }

  private static String sample(MarcRecord record) {
    for (MarcField field : record.fields()) {
      for (String value : field.values()) {
        if (value.chars().anyMatch(c -> c >= 0x80)) {
          String start = value.substring(0, Math.min(60, value.length()));
          return ", as in field " + field.tag() + " \"" + start + '"';
        }
      }
    }
    return "";
  }
}
