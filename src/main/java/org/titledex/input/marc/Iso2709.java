package org.titledex.input.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.titledex.input.marc.charsets.RecordEncoding.NearbyRecords;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.UnreadableException;

/**
 * Cuts binary MARC into records at their terminators, since the stated lengths are often wrong.
 * That is all that the reading thread does: each {@link BinaryRecord} is parsed on some other core.
 */
public final class Iso2709 {
  private static final char TERMINATOR = 0x1D;
  private static final int BLOCK = 1 << 19;
  private static final Pattern LEADER =
      Pattern.compile("\\d{5}[a-z][a-z][^\\x1E\\x1F]{3}22\\d{5}[^\\x1E\\x1F]{3}45..\\d{12}");

  private Iso2709() {}

  /**
   * Reads to the end of the stream.
   *
   * @throws UnreadableException if the last record is cut short
   */
  public static void read(InputStream in, MarcBatches batches) throws IOException {
    String rest = "";
    long offset = 0;
    for (boolean ended = false; !ended; ) {
      byte[] block = in.readNBytes(BLOCK);
      ended = block.length < BLOCK;
      String bytes = rest + new String(block, ISO_8859_1);
      List<String> records = new ArrayList<>();
      int start = 0;
      for (int end; (end = bytes.indexOf(TERMINATOR, start)) >= 0; start = end + 1) {
        split(bytes.substring(start, end), records);
      }
      rest = bytes.substring(start);
      offset += start;
      String cut = ended ? splitLast(rest, records) : "";
      NearbyRecords nearby = new NearbyRecords(records, BinaryRecord::isUnimarc);
      for (String record : records) {
        batches.add(0, null, record.length(), () -> BinaryRecord.parse(record, nearby));
      }
      if (!cut.isEmpty()) {
        throw new UnreadableException(
            String.format(
                Locale.ROOT,
                "%s, at byte %d, is cut short; is the file truncated?",
                MarcBatches.named(batches.count() + 1, BinaryRecord.controlNumber(cut)),
                offset + rest.length() - cut.length()));
      } else if (rest.length() > DocumentLimits.TOKEN) {
        throw DocumentLimits.exceeded(
            DocumentLimits.TOKEN, "bytes in record " + (batches.count() + 1));
      }
    }
  }

  /** Adds what lies between two terminators: one record, or several if terminators were lost. */
  private static void split(String between, List<String> records) {
    String bytes = withoutPadding(between);
    int start = 0;
    if (BinaryRecord.number(bytes, 0, 5) != bytes.length() + 1) {
      for (Matcher leader = LEADER.matcher(bytes); leader.find(); start = leader.start()) {
        if (leader.start() > 0) {
          records.add(bytes.substring(start, leader.start()));
        }
      }
    }
    if (start < bytes.length()) {
      records.add(bytes.substring(start));
    }
  }

  /** Adds what follows the last terminator, and returns the record there that is cut, if any. */
  private static String splitLast(String rest, List<String> records) {
    int before = records.size();
    split(rest, records);
    String last = records.size() > before ? records.get(records.size() - 1) : "";
    boolean cut =
        !last.isEmpty() && Character.isDigit(last.charAt(0)) && !BinaryRecord.isWhole(last);
    return cut ? records.remove(records.size() - 1) : "";
  }

  /** Exports put line breaks, byte-order marks and blocks of filler between records. */
  private static String withoutPadding(String bytes) {
    int start = 0;
    while (start < bytes.length()
        && (bytes.charAt(start) <= ' ' || "\u00EF\u00BB\u00BF".indexOf(bytes.charAt(start)) >= 0)) {
      start++;
    }
    // Some leaders have blanks for a length.
    boolean blankLength =
        start >= 5 && bytes.startsWith("     ", start - 5) && bytes.startsWith("22", start + 5);
    return bytes.substring(blankLength ? start - 5 : start);
  }
}
