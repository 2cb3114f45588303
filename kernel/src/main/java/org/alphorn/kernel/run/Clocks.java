package org.alphorn.kernel.run;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** A moment or a stretch of time in seconds: of the whole process's CPU time, and on the wall. */
record Clocks(double cpu, double wall) {
  static Clocks now() {
    var system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    return new Clocks(system.getProcessCpuTime() / 1e9, System.nanoTime() / 1e9);
  }

  Clocks plus(Clocks other) {
    return new Clocks(cpu + other.cpu, wall + other.wall);
  }

  Clocks minus(Clocks other) {
    return new Clocks(cpu - other.cpu, wall - other.wall);
  }
}
