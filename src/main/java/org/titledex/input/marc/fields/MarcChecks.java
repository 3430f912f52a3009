package org.titledex.input.marc.fields;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.titledex.input.marc.fields.MarcRecord.Harm;
import org.titledex.model.Finding;
import org.titledex.standards.Isbn;

/** The faults that {@code check} can see only in the MARC itself. */
final class MarcChecks {
  private MarcChecks() {}

  static List<Finding> of(MarcRecord record, String work) {
    List<Finding> findings = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    String isbn = record.isUnimarc() ? "010" : "020";
    for (MarcRecord.Flaw flaw : record.flaws()) {
      if (flaw.harm() == Harm.NONE) {
        findings.add(new Finding(work, flaw.kind(), flaw.message()));
      }
    }
    for (MarcField field : record.fields()) {
      String tag = field.tag();
      String number = field.first('a');
      String start = "field " + tag + ": ";
      if ((tag.equals("001") || tag.equals("245")) && !seen.add(tag)) {
        findings.add(new Finding(work, "marc-repeated-field", start + "it may not be repeated"));
      } else if (tag.equals("245") && !Character.isDigit(field.indicators().charAt(1))) {
        findings.add(
            new Finding(work, "non-sort-count", start + "the second indicator is not a digit"));
      } else if (tag.equals("008") && record.text(tag).length() < 38 && !record.isUnimarc()) {
        findings.add(new Finding(work, "marc-fixed-field", start + "it ends before the language"));
      } else if (tag.equals(isbn) && number != null && !isIsbn(number)) {
        findings.add(new Finding(work, "bad-isbn", start + '"' + number + "\" is not an ISBN"));
      }
    }
    return findings;
  }

  private static boolean isIsbn(String written) {
    String digits =
        written
            .replaceAll("(?<=\\d)[ -](?=[\\dXx])", "")
            .replaceAll("(?s)^\\D*+|(?<=[\\dXx])[^\\dXx].*", "");
    return Isbn.isValid(digits);
  }
}
