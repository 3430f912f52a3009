package org.titledex.harvest;

import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.harvest.oai.OaiReply;

/**
 * What the replies of one pass through a list add up to.
 *
 * <p>A token that comes again proves nothing, since some servers keep the place themselves and hand
 * out one token throughout. A list goes round only when the records come again too:
 *
 * <pre>
 * records 1-100, token A;  records 101-200, token A;  records 201-250, no token    finished
 * records 1-100, token A;  records 101-200, token A;  records 101-200, token A     going round
 * </pre>
 */
final class ListTally {
  /** A filtered list may have a long run of empty replies, but not an endless one. */
  private static final int MOST_WITHOUT_NEWS = 1000;

  private final Set<String> digests = new HashSet<>();
  private final Set<String> tokens = new HashSet<>();
  private @Nullable Instant started;
  private @Nullable String token;
  private long records;
  private long deleted;
  private long promised = -1;
  private int withoutNews;
  private boolean tokenRepeats;
  private boolean goingRound;

  void add(OaiReply reply) {
    if (token == null) {
      started = reply.responseDate();
    }
    token = reply.token();
    promised = reply.listSize() >= 0 ? reply.listSize() : promised;
    tokenRepeats = !tokens.add(token);
    boolean news = reply.records() > 0 && digests.add(reply.digest());
    if (news) {
      records += reply.records();
      deleted += reply.deleted();
    }
    withoutNews = news ? 0 : withoutNews + 1;
    goingRound = !token.isEmpty() && !news && (tokenRepeats || withoutNews > MOST_WITHOUT_NEWS);
  }

  /** Null before the first reply, and empty after the last. */
  @Nullable String token() {
    return token;
  }

  /** Whether the last token had come before, so that it cannot say where the list stands. */
  boolean tokenRepeats() {
    return tokenRepeats;
  }

  boolean isGoingRound() {
    return goingRound;
  }

  /** The repository's time at the first reply. Whatever changes later, the next list has. */
  @Nullable Instant started() {
    return started;
  }

  long records() {
    return records;
  }

  long deleted() {
    return deleted;
  }

  /** The length that the repository last gave for the list, or -1. It may be an estimate. */
  long promised() {
    return promised;
  }

  boolean isShort() {
    return records < promised;
  }

  boolean hasAllThatWasPromised() {
    return promised > 0 && records >= promised;
  }
}
