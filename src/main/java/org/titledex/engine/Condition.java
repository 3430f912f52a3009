package org.titledex.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Which documents to match. A condition says yes or no; it gives no score. */
public sealed interface Condition {
  /** Matches nothing. */
  Condition NOTHING = new Any(List.of());

  /** Every one of the conditions, of which there is at least one, holds. */
  record All(List<Condition> conditions) implements Condition {}

  /** At least one of the conditions holds. */
  record Any(List<Condition> conditions) implements Condition {}

  /** At least {@code count} of the conditions hold. One that is listed twice counts twice. */
  record AtLeast(int count, List<Condition> conditions) implements Condition {
    /** The count is one or more. */
    public AtLeast {
      if (count < 1) {
        throw new IllegalArgumentException("a count of " + count + " would match everything");
      }
    }
  }

  /** The first condition holds and the second does not. */
  record Without(Condition wanted, Condition unwanted) implements Condition {}

  /** The field, of any kind but {@code SORT}, has one of these values. */
  record Has(Field field, List<BytesRef> values) implements Condition {}

  /** The field has a value from {@code from} up to but not including {@code before}. */
  record Between(Field field, BytesRef from, BytesRef before) implements Condition {}

  /** A {@code TERMS} or {@code PHRASES} field has a word that starts so. */
  record Prefix(Field field, String start) implements Condition {}

  /** A {@code PHRASES} field has these words, one or more, next to each other and in order. */
  record Phrase(Field field, List<String> words) implements Condition {}

  /**
   * A {@code TERMS} or {@code PHRASES} field has a word within one or two edits; swapping two
   * letters is one edit.
   */
  record Near(Field field, String word, int edits) implements Condition {}

  /** Every one of these holds; nulls are passed over. */
  static Condition all(@Nullable Condition... conditions) {
    List<Condition> given = new ArrayList<>();
    for (Condition condition : conditions) {
      if (condition != null) {
        given.add(condition);
      }
    }
    return given.size() == 1 ? given.get(0) : new All(given);
  }

  /** At least one of these holds. */
  static Condition any(Condition... conditions) {
    return any(List.of(conditions));
  }

  /** At least one of these holds. */
  static Condition any(List<Condition> conditions) {
    return conditions.size() == 1 ? conditions.get(0) : new Any(conditions);
  }

  /** The field has this value. */
  static Condition has(Field field, BytesRef value) {
    return new Has(field, List.of(value));
  }

  /** The field has one of these texts. */
  static Condition has(Field field, Collection<String> texts) {
    List<BytesRef> values = new ArrayList<>(texts.size());
    for (String text : texts) {
      values.add(new BytesRef(text));
    }
    return new Has(field, values);
  }
}
