package org.alphorn.kernel.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.function.Supplier;
import org.alphorn.api.executor.Executor;
import org.alphorn.kernel.execution.Clocks;
import org.alphorn.kernel.integration.UnitResult;
import org.alphorn.kernel.integration.WorkUnit;
import org.alphorn.kernel.store.UnitBytes;

/**
 * The results of units, in their order, fetched from a cluster in batches. Batches grow while they
 * are quick and small, since the whole cluster waits for the last unit of each.
 */
public final class RemoteUnits implements Iterator<Supplier<UnitResult>> {
  private static final double QUICK_SECONDS = 5;
  private static final long SMALL_BYTES = 32 << 20;

  private final Executor.Cluster cluster;
  private final Iterator<WorkUnit> units;
  private final Queue<Supplier<UnitResult>> arrived = new ArrayDeque<>();
  private int unitsPerSlot = 4;

  public RemoteUnits(Executor.Cluster cluster, Iterator<WorkUnit> units) {
    this.cluster = cluster;
    this.units = units;
  }

  @Override
  public boolean hasNext() {
    return !arrived.isEmpty() || units.hasNext();
  }

  @Override
  public Supplier<UnitResult> next() {
    if (arrived.isEmpty()) {
      try {
        fetch();
      } catch (IOException error) {
        throw new UncheckedIOException(error);
      }
    }
    return arrived.remove();
  }

  private void fetch() throws IOException {
    List<WorkUnit> batch = new ArrayList<>();
    for (int size = unitsPerSlot * Math.max(1, cluster.slots());
        batch.size() < size && units.hasNext(); ) {
      batch.add(units.next());
    }
    double start = Clocks.now().wall();
    List<byte[]> results = cluster.map(UnitBytes.of(batch), batch.size());
    for (int i = 0; i < batch.size(); i++) {
      WorkUnit unit = batch.get(i);
      byte[] result = results.get(i);
      arrived.add(() -> UnitBytes.result(unit, result));
    }
    if (Clocks.now().wall() - start < QUICK_SECONDS
        && results.stream().mapToLong(each -> each.length).sum() < SMALL_BYTES) {
      unitsPerSlot *= 2;
    }
  }
}
