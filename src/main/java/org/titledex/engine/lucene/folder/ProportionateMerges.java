package org.titledex.engine.lucene.folder;

import java.io.IOException;
import java.util.concurrent.atomic.LongAdder;
import org.apache.lucene.index.FilterMergePolicy;
import org.apache.lucene.index.MergeTrigger;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.TieredMergePolicy;
import org.jspecify.annotations.Nullable;

/**
 * Merges for an update. A commit waits for its merges, so none may be much larger than what the
 * transaction wrote, until so many segments have piled up that searches would suffer.
 */
public final class ProportionateMerges extends FilterMergePolicy {
  private static final double ALWAYS_ALLOWED_MB = 16;
  private static final double LARGEST_MB = 5 * 1024;
  private static final int TIMES_WRITTEN = 10;
  private static final int CROWDED = 24;
  private static final double MB = 1 << 20;

  private final TieredMergePolicy tiers;
  private final LongAdder bytesWritten;

  public ProportionateMerges(LongAdder bytesWritten) {
    super(new TieredMergePolicy().setSegmentsPerTier(4).setFloorSegmentMB(0.25));
    this.tiers = (TieredMergePolicy) in;
    this.bytesWritten = bytesWritten;
  }

  @Override
  public @Nullable MergeSpecification findMerges(
      MergeTrigger trigger, SegmentInfos segments, MergeContext context) throws IOException {
    double proportionate = Math.max(ALWAYS_ALLOWED_MB, TIMES_WRITTEN * bytesWritten.sum() / MB);
    double crowding = Math.pow(2, Math.max(0, segments.size() - CROWDED) / 2.0);
    double allowedMb = Math.min(LARGEST_MB, proportionate * crowding);
    MergeSpecification proposed =
        tiers.setMaxMergedSegmentMB(allowedMb).findMerges(trigger, segments, context);
    if (proposed == null) {
      return null;
    }
    // The tiers would still rewrite a segment of any size to be rid of its deleted documents.
    MergeSpecification allowed = new MergeSpecification();
    for (OneMerge merge : proposed.merges) {
      long bytes = 0;
      for (SegmentCommitInfo segment : merge.segments) {
        bytes += size(segment, context);
      }
      if (bytes / MB <= allowedMb) {
        allowed.add(merge);
      }
    }
    return allowed.merges.isEmpty() ? null : allowed;
  }

  /** A commit waits for all merges anyway. */
  @Override
  public @Nullable MergeSpecification findFullFlushMerges(
      MergeTrigger trigger, SegmentInfos segments, MergeContext context) {
    return null;
  }
}
