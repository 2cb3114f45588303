package org.alphorn.kernel.config;

/**
 * One job of a batch farm. It takes work units of its own, so that no two jobs share a point.
 *
 * @param number from 1 to the count
 */
public record FarmJob(int number, int count) {
  public static final FarmJob WHOLE = new FarmJob(1, 1);

  /** Returns how many of a run's events this job makes. The first jobs take the remainder. */
  public long eventsOf(long events) {
    return events / count + (number <= events % count ? 1 : 0);
  }

  /** Returns the number that this job's n-th work unit has in the whole run. */
  public long unit(long n) {
    return n * count + number - 1;
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}
