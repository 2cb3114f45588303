package org.alphorn.kernel.simd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/**
 * Collects steps on numbered slots. Building drops the steps that nothing needs, and lets slots
 * whose lives do not overlap share their place, so that the work space stays in cache.
 */
public final class ProgramBuilder {
  private static final int UNPLACED = -1;

  private final IntList slotCells = new IntList();
  private final Map<Integer, Integer> portCells = new HashMap<>();
  private final Map<List<Double>, Integer> constants = new LinkedHashMap<>();
  private final List<Formula> formulas = new ArrayList<>();
  private final IntList starts = new IntList();
  private final IntList operands = new IntList();
  private int reservedCells;

  public ProgramBuilder() {
    starts.add(0);
  }

  /** A slot for input or output, at a known cell: see {@link Program#offset}. */
  public int port(int firstCell, int cells) {
    int slot = slotCells.add(cells);
    portCells.put(slot, firstCell);
    reservedCells = Math.max(reservedCells, firstCell + cells);
    return slot;
  }

  /** A slot with these values for every event. */
  public int constant(double... values) {
    return constants.computeIfAbsent(
        Arrays.stream(values).boxed().toList(), key -> slotCells.add(key.size()));
  }

  /** Adds a step whose operand 0 is a new slot of this many cells, and returns that slot. */
  public int compute(Formula formula, int cells, int... inputs) {
    int slot = slotCells.add(cells);
    write(formula, slot, inputs);
    return slot;
  }

  /**
   * Adds a step whose operand 0 is a port. If the port has several cells, it may also be the first
   * input, but no other input.
   */
  public void write(Formula formula, int output, int... inputs) {
    formulas.add(formula);
    operands.add(output);
    for (int input : inputs) {
      operands.add(input);
    }
    starts.add(operands.size());
  }

  public Program build(Lanes lanes) {
    int[] firstCell = new int[slotCells.size()];
    Arrays.fill(firstCell, UNPLACED);
    portCells.forEach((slot, cell) -> firstCell[slot] = cell);
    double[] constantValues = placeConstants(firstCell);
    int cells = reservedCells + constantValues.length / Lanes.GROUP;

    int[] lastRead = new int[firstCell.length];
    BitSet needed = neededSteps(lastRead);
    for (int slot = 0; slot < firstCell.length; slot++) {
      lastRead[slot] = firstCell[slot] == UNPLACED ? lastRead[slot] : Integer.MAX_VALUE;
    }

    Map<Integer, IntList> vacant = new HashMap<>();
    IntConsumer vacateIfSpent =
        i -> {
          int input = operands.get(i);
          if (lastRead[input] == i) {
            vacant
                .computeIfAbsent(slotCells.get(input), size -> new IntList())
                .add(firstCell[input]);
          }
        };
    List<Formula> runs = new ArrayList<>();
    IntList ends = new IntList();
    IntList code = new IntList();
    for (int step = needed.nextSetBit(0); step >= 0; step = needed.nextSetBit(step + 1)) {
      // Of all inputs, only the first may share its place with the output.
      int firstInput = starts.get(step) + 1;
      vacateIfSpent.accept(firstInput);
      int output = operands.get(starts.get(step));
      if (firstCell[output] == UNPLACED) {
        IntList places = vacant.computeIfAbsent(slotCells.get(output), size -> new IntList());
        boolean reuse = places.size() > 0;
        firstCell[output] = reuse ? places.removeLast() : cells;
        cells += reuse ? 0 : slotCells.get(output);
      }
      for (int i = firstInput + 1; i < starts.get(step + 1); i++) {
        vacateIfSpent.accept(i);
      }
      for (int i = starts.get(step); i < starts.get(step + 1); i++) {
        code.add(Program.offset(firstCell[operands.get(i)]));
      }
      int next = needed.nextSetBit(step + 1);
      if (next < 0 || !formulas.get(next).equals(formulas.get(step))) {
        runs.add(formulas.get(step));
        ends.add(code.size());
      }
    }
    return new Program(
        runs,
        lanes,
        ends.toArray(),
        code.toArray(),
        Program.offset(reservedCells),
        constantValues,
        Program.offset(cells));
  }

  /** Puts the constants behind the ports, and returns their values for all events. */
  private double[] placeConstants(int[] firstCell) {
    List<Double> values = new ArrayList<>();
    constants.forEach(
        (constant, slot) -> {
          firstCell[slot] = reservedCells + values.size();
          values.addAll(constant);
        });
    double[] spread = new double[values.size() * Lanes.GROUP];
    Arrays.setAll(spread, index -> values.get(index / Lanes.GROUP));
    return spread;
  }

  /** The steps that lead to a port. Notes where among the operands each slot is last read. */
  private BitSet neededSteps(int[] lastRead) {
    BitSet needed = new BitSet();
    for (int step = formulas.size() - 1; step >= 0; step--) {
      int output = operands.get(starts.get(step));
      if (lastRead[output] > 0 || portCells.containsKey(output)) {
        needed.set(step);
        for (int i = starts.get(step) + 1; i < starts.get(step + 1); i++) {
          lastRead[operands.get(i)] = Math.max(lastRead[operands.get(i)], i);
        }
      }
    }
    return needed;
  }
}
