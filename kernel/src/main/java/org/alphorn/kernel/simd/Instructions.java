package org.alphorn.kernel.simd;

import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** The bytecode for each operation, at one width. Every method works on the operand stack. */
interface Instructions {
  /** The type of a value. */
  Type type();

  /** Pushes {@code array[index]}; the arguments push those two. */
  void load(GeneratorAdapter code, Runnable arrayAndIndex);

  /** Gives all events the double that is on the stack after {@code value} has run. */
  void spread(GeneratorAdapter code, Runnable value);

  void store(GeneratorAdapter code, Runnable arrayAndIndex, int valueLocal);

  /** Pushes the value of a node whose arguments are in these locals. */
  void compute(GeneratorAdapter code, Real node, int[] argumentLocals);
}
