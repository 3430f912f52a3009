package org.titledex.engine.lucene.folder;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.util.IOSupplier;
import org.titledex.engine.Deadline;

/**
 * Keeps what is worked out from a commit or a segment, for as long as that is open. Thread-safe.
 */
public final class Memo {
  private record MemoKey(Class<?> type, String name) {}

  private final Map<MemoKey, Object> kept = new ConcurrentHashMap<>();

  /**
   * The thing of this type and name. The first thread to ask makes it, while others wait, and that
   * time is not counted against their deadlines.
   */
  public <T> T get(Class<T> type, String name, Deadline deadline, IOSupplier<T> maker)
      throws IOException {
    MemoKey subject = new MemoKey(type, name);
    Object known = kept.get(subject);
    return type.cast(known != null ? known : deadline.notCounting(() -> make(subject, maker)));
  }

  private synchronized Object make(MemoKey subject, IOSupplier<?> maker) throws IOException {
    Object known = kept.get(subject);
    if (known == null) {
      known = maker.get();
      kept.put(subject, known);
    }
    return known;
  }
}
