package org.titledex.input.marc.fields;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.titledex.input.marc.fields.TableTerms.SlotValue;
import org.titledex.input.parsing.Iris;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.statements.IriTerm;
import org.titledex.input.statements.StatementBatch;
import org.titledex.rules.Row;

/**
 * Statements with slots in them, from {@code index-config/marc/shapes.txt}. With "Renwick, Ada" in
 * its slot, {@code Work bf:contribution [ bf:agent [ rdfs:label ?name ] ]} writes:
 *
 * <pre>
 * b1#Work bf:contribution _:1 .   _:1 bf:agent _:2 .   _:2 rdfs:label "Renwick, Ada" .
 * </pre>
 */
final class BibframeShape {
  /** The record that is being written, as two nodes of the sink's batch. */
  record ShapeTarget(int work, int instance, StatementSink sink) {
    IriTerm term(String iri) {
      return sink.run().terms().of(iri);
    }
  }

  private enum PairKind {
    TERM,
    WORK,
    INSTANCE,
    SLOT,
    NODE
  }

  /**
   * A property with its value.
   *
   * @param term the value, or what goes before a slot's text to make an IRI of it
   * @param slots a bit for each slot in the value
   */
  private record ShapePair(
      String property, PairKind kind, String term, long slots, List<ShapePair> inside) {}

  private final List<String> slots = new ArrayList<>();
  private final List<ShapePair> ofWork = new ArrayList<>();
  private final List<ShapePair> ofInstance = new ArrayList<>();
  private final TableTerms terms;
  private final Row row;

  BibframeShape(List<String> statements, TableTerms terms, Row row) {
    this.terms = terms;
    this.row = row;
    List<ShapePair> pairs = ofWork;
    for (Deque<String> words = new ArrayDeque<>(statements); !words.isEmpty(); ) {
      String word = words.remove();
      switch (word) {
        case "Work" -> pairs = ofWork;
        case "Instance" -> pairs = ofInstance;
        default -> pairs.add(pair(word, words));
      }
    }
  }

  /** The names of the slots, in the order in which {@link #write} takes their values. */
  List<String> slots() {
    return slots;
  }

  void write(List<List<SlotValue>> values, ShapeTarget target) {
    long filled = 0;
    for (int slot = 0; slot < values.size(); slot++) {
      filled |= values.get(slot).isEmpty() ? 0 : 1L << slot;
    }
    write(target.work(), ofWork, values, filled, target);
    write(target.instance(), ofInstance, values, filled, target);
  }

  private static void write(
      int subject,
      List<ShapePair> pairs,
      List<List<SlotValue>> values,
      long filled,
      ShapeTarget target) {
    StatementBatch batch = target.sink().batch();
    for (ShapePair pair : pairs) {
      if (pair.slots() != 0 && (pair.slots() & filled) == 0) {
        continue;
      }
      IriTerm property = target.term(pair.property());
      switch (pair.kind()) {
        case TERM -> batch.link(subject, property, target.term(pair.term()));
        case WORK -> batch.link(subject, property, target.work());
        case INSTANCE -> batch.link(subject, property, target.instance());
        case NODE -> {
          int node = target.sink().newBlankInBatch();
          batch.link(subject, property, node);
          write(node, pair.inside(), values, filled, target);
        }
        case SLOT -> {
          for (SlotValue value : values.get(Long.numberOfTrailingZeros(pair.slots()))) {
            if (value.isIri()) {
              batch.link(subject, property, target.term(value.text()));
            } else if (pair.term().isEmpty()) {
              batch.literal(subject, property, value.text(), value.language());
            } else {
              String code = Iris.mend(value.text().toLowerCase(Locale.ROOT), "");
              batch.link(subject, property, pair.term() + code);
            }
          }
        }
      }
    }
  }

  private ShapePair pair(String verb, Deque<String> words) {
    String property = verb.equals("a") ? StatementSink.TYPE : terms.iri(verb, row);
    String value = next(words);
    int slot = value.startsWith("<") ? -1 : value.indexOf('?');
    if (value.equals("[")) {
      List<ShapePair> inside = new ArrayList<>();
      for (String word = next(words); !word.equals("]"); word = next(words)) {
        inside.add(pair(word, words));
      }
      long within = inside.stream().mapToLong(ShapePair::slots).reduce(0, (a, b) -> a | b);
      return new ShapePair(property, PairKind.NODE, "", within, inside);
    } else if (slot >= 0) {
      String start = slot == 0 ? "" : terms.iri(value.substring(0, slot), row);
      return new ShapePair(
          property, PairKind.SLOT, start, bitOf(value.substring(slot + 1)), List.of());
    }
    return switch (value) {
      case "Work" -> new ShapePair(property, PairKind.WORK, "", 0, List.of());
      case "Instance" -> new ShapePair(property, PairKind.INSTANCE, "", 0, List.of());
      default -> new ShapePair(property, PairKind.TERM, terms.iri(value, row), 0, List.of());
    };
  }

  private long bitOf(String slot) {
    if (!slots.contains(slot)) {
      slots.add(slot);
    }
    if (slots.size() > Long.SIZE) {
      throw row.fault("a shape may have at most " + Long.SIZE + " slots");
    }
    return 1L << slots.indexOf(slot);
  }

  private String next(Deque<String> words) {
    if (words.isEmpty()) {
      throw row.fault("the shape lacks a value or a ] at its end");
    }
    return words.remove();
  }
}
