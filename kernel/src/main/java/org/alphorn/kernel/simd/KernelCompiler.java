package org.alphorn.kernel.simd;

import static org.objectweb.asm.Type.DOUBLE_TYPE;
import static org.objectweb.asm.Type.INT_TYPE;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.alphorn.kernel.simd.Operands.Place;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * Turns a formula into a class with one method, which holds the loop and all the arithmetic. No
 * vector crosses a call, so the JIT keeps them all in registers and allocates nothing.
 */
final class KernelCompiler {
  private static final Type ARRAY = Type.getType(double[].class);

  private static final int LARGEST_INDEX = (1 << 30) - 1;
  private static final int CELLS_PER_PART = 2;

  /** The locals that say where an operand lies. */
  private record Column(int array, int start) {}

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final Map<Real, Integer> locals = new HashMap<>();
  private final Map<Place, Integer> loaded = new HashMap<>();
  private final Instructions instructions;
  private final Operands operands;
  private final GeneratorAdapter code;

  static StepKernel steps(Formula formula, int lanes) {
    var compiler = new KernelCompiler(formula, lanes, StepKernel.class);
    compiler.loopOverSteps(lanes);
    return compiler.load(StepKernel.class);
  }

  static ColumnFormula.Compiled columns(Formula formula, int lanes) {
    var compiler = new KernelCompiler(formula, lanes, ColumnKernel.class);
    compiler.loopOverColumns(lanes);
    return new ColumnFormula.Compiled(
        compiler.load(ColumnKernel.class),
        compiler.operands.lastCells(),
        compiler.operands.sums.size());
  }

  private KernelCompiler(Formula formula, int lanes, Class<?> kernelType) {
    instructions = lanes == 1 ? new ScalarInstructions() : new VectorInstructions(lanes);
    operands = new Operands(formula);
    String kernelTypeName = Type.getInternalName(kernelType);
    String name = kernelTypeName + "_" + formula.toString().replaceAll("\\W", "");
    Type parent = Type.getType(Object.class);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_FINAL,
        name,
        null,
        parent.getInternalName(),
        new String[] {kernelTypeName});
    Method constructor = Method.getMethod("void <init>()");
    var construct = new GeneratorAdapter(Opcodes.ACC_PUBLIC, constructor, null, null, writer);
    construct.loadThis();
    construct.invokeConstructor(parent, constructor);
    construct.returnValue();
    construct.endMethod();
    Method run = Method.getMethod(kernelType.getMethods()[0]);
    code = new GeneratorAdapter(Opcodes.ACC_PUBLIC, run, null, null, writer);
  }

  private void loopOverSteps(int lanes) {
    loop(
        () -> code.loadArg(3),
        () -> code.loadArg(4),
        operands.count(),
        step -> {
          code.loadArg(0);
          int work = store(ARRAY);
          List<Column> slots = new ArrayList<>();
          for (int operand = 0; operand < operands.count(); operand++) {
            code.loadArg(2);
            pushSum(step, operand);
            code.arrayLoad(INT_TYPE);
            code.loadArg(1);
            code.math(GeneratorAdapter.ADD, INT_TYPE);
            slots.add(new Column(work, store(INT_TYPE)));
          }
          loop(
              () -> code.push(0),
              () -> code.push(Lanes.GROUP),
              lanes,
              lane -> evaluateInParts(address(slots, lane, Lanes.GROUP)));
        });
  }

  /**
   * Returns the code that pushes the array and the index of a cell. The mask changes no index, but
   * shows the JIT that the sums do not overflow, so that each cell's distance becomes part of an
   * instruction.
   */
  private Consumer<Place> address(List<Column> columns, int event, int stride) {
    List<Integer> firstCells = new ArrayList<>();
    for (Column column : columns) {
      code.loadLocal(column.start());
      code.loadLocal(event);
      code.math(GeneratorAdapter.ADD, INT_TYPE);
      code.push(LARGEST_INDEX);
      code.math(GeneratorAdapter.AND, INT_TYPE);
      firstCells.add(store(INT_TYPE));
    }
    return place -> {
      code.loadLocal(columns.get(place.operand()).array());
      pushSum(firstCells.get(place.operand()), place.cell() * stride);
    };
  }

  private void loopOverColumns(int lanes) {
    List<Column> columns = new ArrayList<>();
    for (int operand = 0; operand < operands.count(); operand++) {
      columns.add(new Column(storeElement(0, operand, ARRAY), storeElement(1, operand, INT_TYPE)));
    }
    code.loadArg(4);
    int first = store(INT_TYPE);
    for (Real parameter : operands.parameters) {
      instructions.spread(
          code,
          () -> {
            code.loadArg(2);
            pushSum(first, (int) parameter.parameter);
            code.arrayLoad(DOUBLE_TYPE);
          });
      locals.put(parameter, store(instructions.type()));
    }
    if (operands.sums.isEmpty()) {
      loopOverEvents(columns, () -> code.push(0), lanes);
    } else {
      loop(
          () -> code.push(0),
          () -> code.push(Lanes.GROUP),
          lanes,
          lane -> sumOverEvents(columns, first, lane));
    }
  }

  /** Each place in a group has a sum of its own, so the order of additions is that of any width. */
  private void sumOverEvents(List<Column> columns, int first, int lane) {
    for (Operands.Sum sum : operands.sums) {
      instructions.spread(code, () -> code.push(0.0));
      locals.put(sum.before(), store(instructions.type()));
    }
    loopOverEvents(columns, () -> code.loadLocal(lane), Lanes.GROUP);
    for (Operands.Sum sum : operands.sums) {
      Runnable address =
          () -> {
            code.loadArg(3);
            pushSum(first, (int) sum.before().parameter);
            code.push(Lanes.GROUP);
            code.math(GeneratorAdapter.MUL, INT_TYPE);
            code.loadLocal(lane);
            code.math(GeneratorAdapter.ADD, INT_TYPE);
          };
      instructions.store(code, address, Objects.requireNonNull(locals.get(sum.before())));
    }
  }

  private void loopOverEvents(List<Column> columns, Runnable start, int stride) {
    loop(
        start,
        () -> code.loadArg(5),
        stride,
        index -> evaluate(address(columns, index, ColumnFormula.STRIDE)));
  }

  /** A counted loop; the body is given the counter's local. */
  private void loop(Runnable start, Runnable end, int stride, Consumer<Integer> body) {
    start.run();
    int counter = store(INT_TYPE);
    Label test = code.mark();
    Label done = code.newLabel();
    code.loadLocal(counter);
    end.run();
    code.ifICmp(GeneratorAdapter.GE, done);
    body.accept(counter);
    code.iinc(counter, stride);
    code.goTo(test);
    code.mark(done);
  }

  private void evaluate(Consumer<Place> address) {
    operands.writes.values().forEach(value -> localOf(value, address));
    for (Operands.Sum sum : operands.sums) {
      code.loadLocal(localOf(sum.after(), address));
      code.storeLocal(localOf(sum.before(), address));
    }
    operands.writes.keySet().forEach(place -> write(place, address));
  }

  /**
   * Writes a few cells at a time, and reads the inputs afresh for the next. The JIT would otherwise
   * load them all at the start, and copy to the stack those that the registers cannot hold.
   */
  private void evaluateInParts(Consumer<Place> address) {
    List<Place> results = List.copyOf(operands.writes.keySet());
    for (int from = 0; from < results.size(); from += CELLS_PER_PART) {
      List<Place> part = results.subList(from, Math.min(results.size(), from + CELLS_PER_PART));
      for (Place place : part) {
        localOf(Objects.requireNonNull(operands.writes.get(place)), address);
        // Operand 1 may lie where the result does, so what is overwritten is read first.
        var beneath = new Place(1, place.cell());
        if (operands.reads.contains(beneath)) {
          read(beneath, address);
        }
      }
      part.forEach(place -> write(place, address));
      loaded.keySet().removeIf(place -> place.operand() != 1);
    }
  }

  private int read(Place place, Consumer<Place> address) {
    return loaded.computeIfAbsent(
        place,
        key -> {
          instructions.load(code, () -> address.accept(place));
          return store(instructions.type());
        });
  }

  private void write(Place place, Consumer<Place> address) {
    int value = localOf(Objects.requireNonNull(operands.writes.get(place)), address);
    instructions.store(code, () -> address.accept(place), value);
  }

  private int localOf(Real node, Consumer<Place> address) {
    Integer known = locals.get(node);
    if (known != null) {
      return known;
    }
    if (node.operation == Real.Operation.READ) {
      return read(operands.reads.get((int) node.parameter), address);
    }
    if (node.operation == Real.Operation.CONSTANT) {
      instructions.spread(code, () -> code.push(node.parameter));
    } else {
      int[] arguments = node.arguments.stream().mapToInt(each -> localOf(each, address)).toArray();
      instructions.compute(code, node, arguments);
    }
    int local = store(instructions.type());
    locals.put(node, local);
    return local;
  }

  private void pushSum(int local, int constant) {
    code.loadLocal(local);
    code.push(constant);
    code.math(GeneratorAdapter.ADD, INT_TYPE);
  }

  private int storeElement(int argument, int index, Type type) {
    code.loadArg(argument);
    code.push(index);
    code.arrayLoad(type);
    return store(type);
  }

  private int store(Type type) {
    int local = code.newLocal(type);
    code.storeLocal(local);
    return local;
  }

  private <T> T load(Class<T> kernelType) {
    code.returnValue();
    code.endMethod();
    try {
      var lookup = MethodHandles.lookup().defineHiddenClass(writer.toByteArray(), true);
      return kernelType.cast(lookup.lookupClass().getDeclaredConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A compiled formula cannot be loaded.", e);
    }
  }
}
