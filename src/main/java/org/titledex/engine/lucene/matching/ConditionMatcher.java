package org.titledex.engine.lucene.matching;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A condition made ready to run on any segment. */
public interface ConditionMatcher {
  /** Null when it is plain already that nothing matches. */
  @Nullable SegmentCandidates in(SegmentView segment) throws IOException;
}
