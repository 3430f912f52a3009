package org.titledex.input.marc.fields;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.input.marc.fields.TableTerms.SlotValue;
import org.titledex.rules.Row;
import org.titledex.standards.ContentsNote;

/** One row of the field table: when it applies, and what it puts in the slots of its shape. */
final class FieldRule {
  private static final Pattern CODED = Pattern.compile("(.+)@(\\w+)");

  /** Fills a slot with a field's text, or with the term that a list of codes has for the text. */
  private record SlotSource(int slot, FieldText text, @Nullable Map<String, SlotValue> codes) {}

  private final String name;
  private final BibframeShape shape;
  private final List<RowCondition> conditions = new ArrayList<>();
  private final List<SlotSource> sources = new ArrayList<>();
  private final List<List<SlotValue>> constants;
  private Function<MarcField, List<MarcField>> splitter = List::of;

  FieldRule(Row row, BibframeShape shape, TableTerms terms) {
    this.name = row.cell(1);
    this.shape = shape;
    this.constants = new ArrayList<>(Collections.nCopies(shape.slots().size(), List.of()));
    for (String argument : row.from(2)) {
      if (argument.startsWith("if:") || argument.startsWith("unless:")) {
        conditions.add(new RowCondition(argument, row));
      } else if (argument.equals("split:contents")) {
        splitter = FieldRule::entriesOf;
      } else if (argument.matches("split:\\$\\w")) {
        splitter = field -> field.splitAt(argument.charAt(argument.length() - 1));
      } else {
        addSlot(argument, terms, row);
      }
    }
  }

  /** The name of the shape. */
  String name() {
    return name;
  }

  BibframeShape shape() {
    return shape;
  }

  /** The parts of a field to which the row applies; usually the whole, or nothing. */
  List<MarcField> partsOf(MarcField field, MarcRecord record) {
    for (RowCondition condition : conditions) {
      if (!condition.holds(field, record)) {
        return List.of();
      }
    }
    return split(field);
  }

  List<MarcField> split(MarcField field) {
    return splitter.apply(field);
  }

  /** The slots, with just their constants in them. */
  List<List<SlotValue>> newSlots() {
    return new ArrayList<>(constants);
  }

  /** Adds what a field gives, and returns whether that is worth writing. */
  boolean fill(
      List<List<SlotValue>> slots, MarcField field, @Nullable String language, MarcRecord record) {
    boolean worthwhile = sources.isEmpty();
    for (SlotSource source : sources) {
      List<String> texts = source.text().in(field, record);
      List<SlotValue> before = slots.get(source.slot());
      if (source.codes() == null && !texts.isEmpty()) {
        slots.set(source.slot(), with(before, texts, language));
        worthwhile |= !source.text().isIndicator();
      } else if (source.codes() != null && before.isEmpty()) {
        String code = texts.isEmpty() ? "" : texts.get(0).toLowerCase(Locale.ROOT);
        SlotValue term = source.codes().getOrDefault(code, source.codes().get("other"));
        slots.set(source.slot(), term == null ? List.of() : List.of(term));
        worthwhile |= term != null && sources.size() == 1;
      }
    }
    return worthwhile;
  }

  /** A field for each entry of a contents note, with its title in {@code $t}. */
  private static List<MarcField> entriesOf(MarcField note) {
    char code = note.first('t') != null ? 't' : 'a';
    List<MarcField> entries = new ArrayList<>();
    for (int i = 0; i < note.codes().length(); i++) {
      if (note.codes().charAt(i) == code) {
        for (String title : ContentsNote.titlesIn(note.values().get(i))) {
          entries.add(new MarcField(note.tag(), note.indicators(), "t", List.of(title)));
        }
      }
    }
    return entries;
  }

  private static List<SlotValue> with(
      List<SlotValue> before, List<String> texts, @Nullable String language) {
    if (before.isEmpty() && texts.size() == 1) {
      return List.of(new SlotValue(texts.get(0), false, language));
    }
    List<SlotValue> values = new ArrayList<>(before);
    texts.forEach(text -> values.add(new SlotValue(text, false, language)));
    return values;
  }

  private void addSlot(String argument, TableTerms terms, Row row) {
    String[] sides = argument.split("=", 2);
    int slot = shape.slots().indexOf(sides[0]);
    if (slot < 0 || sides.length < 2) {
      throw row.fault(
          argument + " fills no slot; " + name + " has " + String.join(", ", shape.slots()));
    }
    Matcher coded = CODED.matcher(sides[1]);
    if (!FieldText.isMeant(sides[1])) {
      constants.set(slot, List.of(terms.constant(sides[1], row)));
    } else if (coded.matches()) {
      sources.add(
          new SlotSource(
              slot, new FieldText(coded.group(1), row), terms.codes(coded.group(2), row)));
    } else {
      sources.add(new SlotSource(slot, new FieldText(sides[1], row), null));
    }
  }
}
