package org.titledex.benchmark.load;

/**
 * How a server bore a load.
 *
 * @param found the share of a sample of the requests that got what they were after
 * @param cpuMillis the processor time that a request took in the processes that were watched
 */
public record LoadResult(
    double perSecond, double p99Millis, long failed, double found, double cpuMillis) {
  /** Below this, the server is not doing the work that it is being timed for. */
  private static final double MUST_FIND = 0.6;

  /** Whether a ratio may be made from it. */
  public boolean allowsRatio() {
    return failed == 0 && found >= MUST_FIND;
  }
}
