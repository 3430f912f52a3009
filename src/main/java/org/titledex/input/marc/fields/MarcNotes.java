package org.titledex.input.marc.fields;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.titledex.input.marc.fields.BibframeShape.ShapeTarget;
import org.titledex.model.Finding;

/**
 * Lets {@code check} speak of MARC fields, though it sees only BIBFRAME. In such a run each Work
 * gets a note for every field that was read, and for every fault of the MARC itself. A finding that
 * quotes "The weir" is then traced to the note {@code marc-field 245 The weir}.
 */
public final class MarcNotes {
  private static final String NOTE = "http://id.loc.gov/ontologies/bibframe/note";
  private static final String FIELD = "marc-field\t";
  private static final String FAULT = "marc-fault\t";
  private static final int LONGEST_VALUE = 200;
  private static final Pattern QUOTED = Pattern.compile("\"(.+?)\"(?=[: ,]|$)");

  private final List<String> notes;

  /** The notes of a Work, among which may be none of ours. */
  public MarcNotes(List<String> notes) {
    this.notes = notes;
  }

  static void writeField(ShapeTarget target, String name, MarcField field) {
    StringBuilder note = new StringBuilder(FIELD).append(name);
    for (String value : field.values().subList(0, Math.min(20, field.values().size()))) {
      note.append('\t').append(value, 0, Math.min(value.length(), LONGEST_VALUE));
    }
    write(target, note.toString());
  }

  static void writeFault(ShapeTarget target, Finding fault) {
    write(target, FAULT + fault.rule() + "\t" + fault.message());
  }

  private static void write(ShapeTarget target, String note) {
    target.sink().batch().literal(target.work(), target.term(NOTE), note, null);
  }

  /** The faults of the MARC itself. */
  public List<Finding> faults(String work) {
    return cellsOf(FAULT).stream()
        .map(cells -> new Finding(work, cells.get(0), String.join(" ", afterFirst(cells))))
        .toList();
  }

  /**
   * The finding with the name of its field in front, if the record is MARC and that can be told.
   */
  public Finding naming(Finding finding) {
    Matcher quoted = QUOTED.matcher(finding.message());
    String sought = quoted.find() ? bare(quoted.group(1)) : "";
    List<String> names = fieldsWith(sought, String::equals);
    names = names.isEmpty() ? fieldsWith(sought, String::startsWith) : names;
    names = names.isEmpty() ? fieldsWith(sought, (value, text) -> text.startsWith(value)) : names;
    return names.isEmpty()
        ? finding
        : new Finding(
            finding.record(),
            finding.rule(),
            "field " + String.join(" or ", names) + ": " + finding.message());
  }

  private List<String> fieldsWith(String sought, BiPredicate<String, String> matches) {
    List<String> names = new ArrayList<>();
    for (List<String> cells : sought.isEmpty() ? List.<List<String>>of() : cellsOf(FIELD)) {
      if (!names.contains(cells.get(0))
          && afterFirst(cells).stream()
              .map(MarcNotes::bare)
              .anyMatch(value -> !value.isEmpty() && matches.test(value, sought))) {
        names.add(cells.get(0));
      }
    }
    return names;
  }

  private List<List<String>> cellsOf(String kind) {
    return notes.stream()
        .filter(note -> note.startsWith(kind))
        .map(note -> List.of(note.substring(kind.length()).split("\t", -1)))
        .toList();
  }

  private static List<String> afterFirst(List<String> cells) {
    return cells.subList(1, cells.size());
  }

  /** A finding quotes text that has been normalized and has lost its closing punctuation. */
  private static String bare(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("[\\s\\p{C}.,:;/=<>…]", "");
  }
}
