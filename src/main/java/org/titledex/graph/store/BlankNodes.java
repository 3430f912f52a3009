package org.titledex.graph.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.Hashes;
import org.titledex.graph.ResourceStatements;
import org.titledex.graph.StatementTag;
import org.titledex.graph.store.Fragments.FragmentStatement;
import org.titledex.graph.store.Fragments.Subject;
import org.titledex.vocabulary.Type;

/**
 * Who points at the blank nodes of one document, and the ids of those that stand alone. For one
 * thread.
 */
public final class BlankNodes implements AutoCloseable {

  private static final int DETAIL_DEPTH = 4;
  private static final int MOST_DETAILS = 500;
  private static final int RELATIVE_DEPTH = 3;
  private static final int MOST_RELATIVES = 16;
  private static final int REMEMBERED = 10_000;

  private final Fragments fragments;
  private final Path folder;
  private final Map<Long, Long> contents = new HashMap<>();
  private @Nullable HashIndex citers;
  private int detailsLeft;

  BlankNodes(Fragments fragments, Path folder) {
    this.fragments = fragments;
    this.folder = folder;
  }

  /** The subjects, up to so many, of the statements that point at the blank node with this hash. */
  long[] citersOf(long blank, int most) {
    if (citers == null) {
      // Many documents never ask.
      HashIndex index = new HashIndex(folder);
      citers = index;
      fragments.forEachLinkToBlank((subject, object) -> index.add(object, subject));
      index.seal();
    }
    return citers.get(blank, most);
  }

  /**
   * An id that depends on neither labels nor the order of statements. Those who point at the node
   * count too, and those who point at them, or two files called "Correspondence" in different
   * collections would be one.
   */
  String idOf(Subject blank) {
    long[] citing = citersOf(blank.hash(), MOST_RELATIVES + 1);
    long context = 0;
    for (int i = 0; i < citing.length && citing.length <= MOST_RELATIVES; i++) {
      long[] above = {citing[i]};
      for (int level = 0; above.length == 1 && level < MOST_RELATIVES; level++) {
        context += Hashes.of(contentOf(above[0], 0), level);
        above = citersOf(above[0], 2);
      }
    }
    return ResourceStatements.BLANK_ID_PREFIX
        + HexFormat.of().toHexDigits(Hashes.of(contentOf(blank.hash(), RELATIVE_DEPTH), context));
  }

  @Override
  public void close() {
    if (citers != null) {
      citers.close();
    }
  }

  /**
   * A node's own details, and those of the blank records so many steps from it, where they are few.
   */
  private long contentOf(long hash, int steps) {
    Long known = contents.get(Hashes.of(hash, steps));
    if (known != null) {
      return known;
    }
    Subject subject = fragments.subject(hash);
    long content = hash;
    if (subject != null && subject.iri() == null) {
      List<Long> relatives = new ArrayList<>();
      detailsLeft = MOST_DETAILS;
      content = detailsOf(subject, DETAIL_DEPTH, relatives);
      for (int i = 0;
          steps > 0 && i < relatives.size() && relatives.size() <= MOST_RELATIVES;
          i++) {
        content += Hashes.of(contentOf(relatives.get(i), steps - 1), steps);
      }
    }
    if (contents.size() > REMEMBERED) {
      contents.clear();
    }
    contents.put(Hashes.of(hash, steps), content);
    return content;
  }

  private long detailsOf(Subject subject, int depth, List<Long> relatives) {
    long sum = 0;
    for (FragmentStatement statement : subject.statements()) {
      long object = statement.tag() == StatementTag.BLANK ? 0 : Hashes.of(statement.object());
      Subject blank =
          statement.tag() == StatementTag.BLANK && depth > 0
              ? fragments.subject(statement.blank())
              : null;
      if (blank != null && blank.role() == Type.JoiningRole.RECORD) {
        relatives.add(blank.hash());
      } else if (blank != null && detailsLeft-- > 0) {
        object = detailsOf(blank, depth - 1, relatives);
      }
      sum += Hashes.of(statement.verb().code(), object);
    }
    return sum;
  }
}
