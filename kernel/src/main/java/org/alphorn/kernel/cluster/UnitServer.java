package org.alphorn.kernel.cluster;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.alphorn.kernel.integration.WorkUnit;
import org.alphorn.kernel.integration.Worker;
import org.alphorn.kernel.physics.Physics;
import org.alphorn.kernel.store.UnitBytes;

/** What a machine of a cluster does: it turns a batch of work units into the result of each. */
public final class UnitServer implements Function<byte[], IntFunction<byte[]>> {
  private final Physics physics;
  private final Queue<Worker> idle = new ConcurrentLinkedQueue<>();

  public UnitServer(Physics physics) {
    this.physics = physics;
  }

  @Override
  public IntFunction<byte[]> apply(byte[] batch) {
    List<WorkUnit> units = UnitBytes.units(batch);
    return index -> perform(units.get(index));
  }

  private byte[] perform(WorkUnit unit) {
    Worker worker = Objects.requireNonNullElseGet(idle.poll(), physics::newWorker);
    byte[] result = UnitBytes.perform(worker, unit);
    idle.add(worker);
    return result;
  }
}
