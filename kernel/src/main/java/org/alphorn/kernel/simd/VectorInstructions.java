package org.alphorn.kernel.simd;

import static org.objectweb.asm.Type.DOUBLE_TYPE;
import static org.objectweb.asm.Type.INT_TYPE;
import static org.objectweb.asm.Type.LONG_TYPE;
import static org.objectweb.asm.Type.VOID_TYPE;

import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * One event in each lane of a {@code DoubleVector}. The Vector API is known by name only, so the
 * kernel compiles and loads without its module.
 */
record VectorInstructions(int lanes) implements Instructions {
  private static final Type ARRAY = Type.getType(double[].class);
  private static final Type VECTOR = vectorType("Vector");
  private static final Type DOUBLES = vectorType("DoubleVector");
  private static final Type LONGS = vectorType("LongVector");
  private static final Type SPECIES = vectorType("VectorSpecies");
  private static final Type MASK = vectorType("VectorMask");
  private static final Type OPERATORS = vectorType("VectorOperators");
  private static final Type BINARY = vectorType("VectorOperators$Binary");
  private static final Type ASSOCIATIVE = vectorType("VectorOperators$Associative");

  @Override
  public Type type() {
    return DOUBLES;
  }

  @Override
  public void load(GeneratorAdapter code, Runnable arrayAndIndex) {
    pushSpecies(code);
    arrayAndIndex.run();
    code.invokeStatic(DOUBLES, method("fromArray", DOUBLES, SPECIES, ARRAY, INT_TYPE));
  }

  @Override
  public void spread(GeneratorAdapter code, Runnable value) {
    pushSpecies(code);
    value.run();
    code.invokeStatic(DOUBLES, method("broadcast", DOUBLES, SPECIES, DOUBLE_TYPE));
  }

  @Override
  public void store(GeneratorAdapter code, Runnable arrayAndIndex, int valueLocal) {
    code.loadLocal(valueLocal);
    arrayAndIndex.run();
    code.invokeVirtual(DOUBLES, method("intoArray", VOID_TYPE, ARRAY, INT_TYPE));
  }

  @Override
  public void compute(GeneratorAdapter code, Real node, int[] arguments) {
    switch (node.operation) {
      case ADD -> call(code, arguments, method("add", DOUBLES, VECTOR));
      case SUBTRACT -> call(code, arguments, method("sub", DOUBLES, VECTOR));
      case MULTIPLY -> call(code, arguments, method("mul", DOUBLES, VECTOR));
      case DIVIDE -> call(code, arguments, method("div", DOUBLES, VECTOR));
      case FMA -> call(code, arguments, method("fma", DOUBLES, VECTOR, VECTOR));
      case NEGATE -> call(code, arguments, method("neg", DOUBLES));
      case ABS -> call(code, arguments, method("abs", DOUBLES));
      case SQRT -> call(code, arguments, method("sqrt", DOUBLES));
      case IF_LESS -> {
        code.loadLocal(arguments[3]);
        code.loadLocal(arguments[2]);
        call(code, new int[] {arguments[0], arguments[1]}, method("lt", MASK, VECTOR));
        code.invokeVirtual(DOUBLES, method("blend", DOUBLES, VECTOR, MASK));
      }
      case BITS_AND -> combineBits(code, arguments, "AND");
      case BITS_OR -> combineBits(code, arguments, "OR");
      case BITS_XOR -> combineBits(code, arguments, "XOR");
      case BITS_ADD -> combineBits(code, arguments, "ADD");
      case BITS_LEFT -> shiftBits(code, arguments[0], "LSHL", (long) node.parameter);
      case BITS_RIGHT -> shiftBits(code, arguments[0], "LSHR", (long) node.parameter);
      case CONSTANT, READ, PARAMETER, SUM_SO_FAR ->
          throw new IllegalArgumentException(node.operation + " is no operation.");
    }
  }

  private void pushSpecies(GeneratorAdapter code) {
    code.getStatic(DOUBLES, "SPECIES_" + lanes * Double.SIZE, SPECIES);
  }

  private static void combineBits(GeneratorAdapter code, int[] arguments, String name) {
    pushBits(code, arguments[0]);
    code.getStatic(OPERATORS, name, ASSOCIATIVE);
    pushBits(code, arguments[1]);
    code.invokeVirtual(LONGS, method("lanewise", LONGS, BINARY, VECTOR));
    code.invokeVirtual(LONGS, method("reinterpretAsDoubles", DOUBLES));
  }

  private static void shiftBits(GeneratorAdapter code, int argument, String name, long places) {
    pushBits(code, argument);
    code.getStatic(OPERATORS, name, BINARY);
    code.push(places);
    code.invokeVirtual(LONGS, method("lanewise", LONGS, BINARY, LONG_TYPE));
    code.invokeVirtual(LONGS, method("reinterpretAsDoubles", DOUBLES));
  }

  private static void pushBits(GeneratorAdapter code, int local) {
    call(code, new int[] {local}, method("reinterpretAsLongs", LONGS));
  }

  private static void call(GeneratorAdapter code, int[] locals, Method method) {
    for (int local : locals) {
      code.loadLocal(local);
    }
    code.invokeVirtual(DOUBLES, method);
  }

  private static Method method(String name, Type result, Type... parameters) {
    return new Method(name, result, parameters);
  }

  private static Type vectorType(String name) {
    return Type.getObjectType("jdk/incubator/vector/" + name);
  }
}
