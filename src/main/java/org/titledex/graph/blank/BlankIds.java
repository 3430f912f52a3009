package org.titledex.graph.blank;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongFunction;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.IriCodes;
import org.titledex.graph.ResourceStatements;
import org.titledex.graph.StatementList;
import org.titledex.graph.StatementList.Said;
import org.titledex.graph.blank.ContentHash.StatementsHashed;
import org.titledex.graph.spill.HashIndex;
import org.titledex.graph.spill.SpillFile;

/**
 * Gives ids to the blank nodes of a run that stand alone.
 *
 * <pre>
 * [] a schema:Book; schema:name "Poems"; schema:numberOfPages 90 .
 * [] a schema:Book; schema:name "Poems"; schema:numberOfPages 412 .
 * </pre>
 *
 * Each has a <b>full</b> hash, of all its statements, and a <b>short</b> one, of those that format
 * 1 read. Neither depends on the vocabulary. The short hash is the id, so that released ids last;
 * but these two share it, so one has it and the other takes its full hash. Who has it can be
 * settled only when all files are read and the index has been asked. Until then every description
 * uses full hashes. Thread-safe until {@link #settle}.
 */
public final class BlankIds implements AutoCloseable {
  private static final int DIGITS = 2 * Long.BYTES;

  /** Stands for a predicate in the statement that keeps a description's full hash. */
  private static final int FULL_HASH = IriCodes.codeOf(ResourceStatements.BLANK_ID_PREFIX);

  /** What an index has under the ids that a run could give. */
  public interface EarlierBlanks {
    /** An empty index. */
    EarlierBlanks NONE =
        new EarlierBlanks() {
          @Override
          public @Nullable BytesRef description(String id) {
            return null;
          }

          @Override
          public boolean makesWay(String id) {
            return true;
          }
        };

    @Nullable BytesRef description(String id);

    /** Asked when a namesake that differs only in unread statements wants this id too. */
    boolean makesWay(String id);
  }

  private final HashIndex claims;

  /** Each claim is a short hash, a full hash, and whether the node hangs from an IRI. */
  private final SpillFile claimed;

  private final HashIndex shortened;

  /** Keeps its temporary files in a folder. */
  public BlankIds(Path folder) {
    claims = new HashIndex(folder);
    claimed = new SpillFile(folder);
    shortened = new HashIndex(folder);
  }

  /** The id for now of each blank node of one document, by the hash of its label. */
  public LongFunction<String> of(BlankStatements document) {
    ContentHash full = new ContentHash(document, StatementsHashed.EVERYTHING);
    ContentHash released = new ContentHash(document, StatementsHashed.FORMAT_1);
    return blank -> {
      long hash = full.of(blank);
      if (released.hasContent(blank)) {
        claim(released.of(blank), hash, released.isAnchored(blank));
      }
      return idOf(hash);
    };
  }

  private synchronized void claim(long shortHash, long fullHash, boolean anchored) {
    claims.add(shortHash, claimed.length());
    claimed.appendLong(shortHash);
    claimed.appendLong(fullHash);
    claimed.appendLong(anchored ? 1 : 0);
  }

  /** Decides who has each short hash. */
  public void settle(EarlierBlanks index) {
    claims.seal();
    claimed.seal();
    for (long place = 0; place < claimed.length(); place += 3 * Long.BYTES) {
      long shortHash = claimed.longAt(place);
      if (claims.get(shortHash, 1)[0] == place) {
        boolean anchored = claimed.longAt(place + 2 * Long.BYTES) != 0;
        holderOf(shortHash, anchored, index).ifPresent(full -> shortened.add(full, shortHash));
      }
    }
    shortened.seal();
  }

  /** What hangs from an IRI is known by its place, and so is the same when sent again. */
  private OptionalLong holderOf(long shortHash, boolean anchored, EarlierBlanks index) {
    long[] rivals =
        Arrays.stream(claims.get(shortHash, Integer.MAX_VALUE))
            .map(place -> claimed.longAt(place + Long.BYTES))
            .sorted()
            .distinct()
            .toArray();
    BytesRef earlier = index.description(idOf(shortHash));
    OptionalLong held = earlier == null ? OptionalLong.empty() : fullHashIn(earlier);
    if (held.isPresent() && Arrays.binarySearch(rivals, held.getAsLong()) >= 0) {
      return held;
    }
    OptionalLong newcomer =
        Arrays.stream(rivals).filter(full -> index.description(idOf(full)) == null).findFirst();
    return newcomer.isEmpty() || held.isEmpty() || anchored || index.makesWay(idOf(shortHash))
        ? newcomer
        : OptionalLong.empty();
  }

  /** The lasting id for any id of the run, once settled. */
  public String settled(String id) {
    long[] shorter = isOurs(id) ? shortened.get(hashIn(id), 1) : new long[0];
    return shorter.length == 0 ? id : idOf(shorter[0]);
  }

  /** A description with lasting ids in place of those for now, once settled. */
  public BytesRef settled(String id, BytesRef description) {
    List<Said> statements = StatementList.read(description);
    settleLinks(statements, new HashSet<>());
    if (isOurs(id)) {
      statements.add(Said.text(0, FULL_HASH, id.substring(id.length() - DIGITS)));
    }
    return StatementList.write(statements);
  }

  private void settleLinks(List<Said> statements, Set<StatementList.Inside> seen) {
    statements.replaceAll(
        said -> {
          String target = said.target();
          if (said.inside() != null && seen.add(said.inside())) {
            settleLinks(said.inside().statements(), seen);
          }
          return target == null ? said : said.withTarget(settled(target));
        });
  }

  /** Empty for a description that format 1 stored. */
  private static OptionalLong fullHashIn(BytesRef description) {
    return StatementList.read(description).stream()
        .filter(said -> said.code() == FULL_HASH)
        .mapToLong(said -> HexFormat.fromHexDigitsToLong(String.valueOf(said.text())))
        .findFirst();
  }

  private static boolean isOurs(String id) {
    int start = ResourceStatements.BLANK_ID_PREFIX.length();
    return ResourceStatements.isBlank(id)
        && id.length() == start + DIGITS
        && id.chars().skip(start).allMatch(HexFormat::isHexDigit);
  }

  private static long hashIn(String id) {
    return HexFormat.fromHexDigitsToLong(id, id.length() - DIGITS, id.length());
  }

  private static String idOf(long hash) {
    return ResourceStatements.BLANK_ID_PREFIX + HexFormat.of().toHexDigits(hash);
  }

  @Override
  public void close() {
    claims.close();
    claimed.close();
    shortened.close();
  }
}
