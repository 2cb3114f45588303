package org.alphorn.kernel.execution;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** A moment or a stretch of time in seconds: of the whole process's CPU time, and on the wall. */
public record Clocks(double cpu, double wall) {
  public static Clocks now() {
    var system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    return new Clocks(system.getProcessCpuTime() / 1e9, System.nanoTime() / 1e9);
  }

  public Clocks plus(Clocks other) {
    return new Clocks(cpu + other.cpu, wall + other.wall);
  }

  public Clocks minus(Clocks other) {
    return new Clocks(cpu - other.cpu, wall - other.wall);
  }
}
