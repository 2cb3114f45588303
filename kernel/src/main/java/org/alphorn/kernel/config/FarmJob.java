package org.alphorn.kernel.config;

/**
 * One job of a batch farm. It takes work units of its own, so that no two jobs share a point.
 *
 * @param number from 1 to the count
 */
public record FarmJob(int number, int count) {
  public static final FarmJob WHOLE = new FarmJob(1, 1);

  /** Its share of some events. The first parts take the remainder. */
  public long of(long events) {
    return events / count + (number <= events % count ? 1 : 0);
  }

  /** The number in the whole run of its own n-th unit. */
  public long unit(long n) {
    return n * count + number - 1;
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}
