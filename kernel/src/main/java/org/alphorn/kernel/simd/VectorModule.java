package org.alphorn.kernel.simd;

/**
 * Finds Java's Vector API. If Java is started with {@code --add-modules}, it warns of incubator
 * modules on every start, and no flag turns that off. So the start script lets this class load the
 * module afterwards, as the JDK's own tools do for their agents.
 */
final class VectorModule {
  static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /** Loads the module unless it is there, and returns whether it can be used. */
  static boolean load() {
    if (ModuleLayer.boot().findModule(NAME).isPresent()) {
      return true;
    }
    try {
      // This needs --add-exports=java.base/jdk.internal.module=ALL-UNNAMED, which jvm.options has.
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
      return true;
    } catch (ReflectiveOperationException unavailable) {
      return false;
    }
  }
}
