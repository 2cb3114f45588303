package org.alphorn.kernel.simd;

import static org.objectweb.asm.Type.DOUBLE_TYPE;

import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** One event at a time, on plain doubles. */
final class ScalarInstructions implements Instructions {
  @Override
  public Type type() {
    return DOUBLE_TYPE;
  }

  @Override
  public void load(GeneratorAdapter code, Runnable arrayAndIndex) {
    arrayAndIndex.run();
    code.arrayLoad(DOUBLE_TYPE);
  }

  @Override
  public void spread(GeneratorAdapter code, Runnable value) {
    value.run();
  }

  @Override
  public void store(GeneratorAdapter code, Runnable arrayAndIndex, int valueLocal) {
    arrayAndIndex.run();
    code.loadLocal(valueLocal);
    code.arrayStore(DOUBLE_TYPE);
  }

  @Override
  public void compute(GeneratorAdapter code, Real node, int[] arguments) {
    switch (node.operation) {
      case ADD -> push(code, arguments).visitInsn(Opcodes.DADD);
      case SUBTRACT -> push(code, arguments).visitInsn(Opcodes.DSUB);
      case MULTIPLY -> push(code, arguments).visitInsn(Opcodes.DMUL);
      case DIVIDE -> push(code, arguments).visitInsn(Opcodes.DDIV);
      case NEGATE -> push(code, arguments).visitInsn(Opcodes.DNEG);
      case FMA -> call(push(code, arguments), Math.class, "double fma(double, double, double)");
      case ABS -> call(push(code, arguments), Math.class, "double abs(double)");
      case SQRT -> call(push(code, arguments), Math.class, "double sqrt(double)");
      case IF_LESS -> choose(code, arguments);
      case BITS_AND -> onBits(code, node, arguments, Opcodes.LAND);
      case BITS_OR -> onBits(code, node, arguments, Opcodes.LOR);
      case BITS_XOR -> onBits(code, node, arguments, Opcodes.LXOR);
      case BITS_ADD -> onBits(code, node, arguments, Opcodes.LADD);
      case BITS_LEFT -> onBits(code, node, arguments, Opcodes.LSHL);
      case BITS_RIGHT -> onBits(code, node, arguments, Opcodes.LUSHR);
      case CONSTANT, READ, PARAMETER, SUM_SO_FAR ->
          throw new IllegalArgumentException(node.operation + " is no operation.");
    }
  }

  private static void choose(GeneratorAdapter code, int[] arguments) {
    Label less = code.newLabel();
    Label done = code.newLabel();
    push(code, arguments[0], arguments[1]).ifCmp(DOUBLE_TYPE, GeneratorAdapter.LT, less);
    push(code, arguments[3]).goTo(done);
    code.mark(less);
    push(code, arguments[2]).mark(done);
  }

  private static void onBits(GeneratorAdapter code, Real node, int[] arguments, int opcode) {
    for (int argument : arguments) {
      call(push(code, argument), Double.class, "long doubleToRawLongBits(double)");
    }
    if (arguments.length == 1) {
      code.push((int) node.parameter);
    }
    code.visitInsn(opcode);
    call(code, Double.class, "double longBitsToDouble(long)");
  }

  private static GeneratorAdapter push(GeneratorAdapter code, int... locals) {
    for (int local : locals) {
      code.loadLocal(local);
    }
    return code;
  }

  private static void call(GeneratorAdapter code, Class<?> owner, String method) {
    code.invokeStatic(Type.getType(owner), Method.getMethod(method));
  }
}
