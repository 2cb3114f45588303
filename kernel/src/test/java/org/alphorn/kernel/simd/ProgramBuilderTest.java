package org.alphorn.kernel.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.alphorn.kernel.testing.TestModel;
import org.junit.jupiter.api.Test;

class ProgramBuilderTest {
  private record Difference() implements Formula {
    @Override
    public void define(Operands operands) {
      operands.write(0, 0, operands.real(1).minus(operands.real(2)));
    }
  }

  @Property(tries = 200, seed = "1")
  void reusingPlacesLeavesTheResultOfAnyGraph(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    var builder = new ProgramBuilder();
    List<Integer> slots = new ArrayList<>(List.of(builder.port(1, 1), builder.constant(0.3)));
    List<Double> values = new ArrayList<>(List.of(1.7, 0.3));
    for (int step = 0; step < 40; step++) {
      int a = random.nextInt(slots.size());
      int b = random.nextInt(slots.size());
      slots.add(builder.compute(new Difference(), 1, slots.get(a), slots.get(b)));
      values.add(values.get(a) - values.get(b));
    }
    builder.write(new Difference(), builder.port(0, 1), slots.get(41), slots.get(40));
    Program program = builder.build(TestModel.LANES);

    var work = new Arena(TestModel.LANES);
    program.load(work);
    int lastLane = work.origin() + Lanes.GROUP - 1;
    work.values()[lastLane + Program.offset(1)] = 1.7;
    program.run(work);
    assertThat(work.values()[lastLane + Program.offset(0)])
        .isEqualTo(values.get(41) - values.get(40));
  }

  /** Each cell of the result needs cells of both inputs that are written before and after it. */
  private record Mirror() implements Formula {
    static final int CELLS = 6;

    @Override
    public void define(Operands operands) {
      for (int cell = 0; cell < CELLS; cell++) {
        int image = CELLS - 1 - cell;
        operands.write(0, cell, operands.real(1, image).minus(operands.real(2, image)));
      }
    }
  }

  @Property(tries = 100, seed = "1")
  void aStepThatIsWrittenInPartsSpoilsNoneOfItsInputs(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    var builder = new ProgramBuilder();
    List<double[]> values = new ArrayList<>();
    List<Integer> slots = new ArrayList<>();
    for (int step = 0; step < 20; step++) {
      double[] value = random.doubles(Mirror.CELLS).toArray();
      if (step < 2) {
        slots.add(builder.constant(value));
      } else {
        int a = random.nextInt(Math.max(0, step - 3), step);
        int b = random.nextInt(Math.max(0, step - 3), step);
        int last = Mirror.CELLS - 1;
        Arrays.setAll(value, cell -> values.get(a)[last - cell] - values.get(b)[last - cell]);
        slots.add(builder.compute(new Mirror(), Mirror.CELLS, slots.get(a), slots.get(b)));
      }
      values.add(value);
    }
    builder.write(new Mirror(), builder.port(0, Mirror.CELLS), slots.get(19), slots.get(18));
    Program program = builder.build(TestModel.LANES);
    var work = new Arena(TestModel.LANES);
    program.load(work);
    program.run(work);
    for (int cell = 0; cell < Mirror.CELLS; cell++) {
      assertThat(work.values()[work.origin() + Program.offset(Mirror.CELLS - 1 - cell)])
          .isEqualTo(values.get(19)[cell] - values.get(18)[cell]);
    }
  }

  @Test
  void aLongChainNeedsOnePlace() {
    var builder = new ProgramBuilder();
    int port = builder.port(0, 1);
    int slot = port;
    for (int step = 0; step < 100; step++) {
      slot = builder.compute(new Difference(), 1, slot, port);
    }
    builder.write(new Difference(), port, slot, port);
    assertThat(builder.build(TestModel.LANES).size()).isEqualTo(Program.offset(2));
  }

  @Test
  void operationsAreCountedOnceForEachStepThatIsNeeded() {
    Formula squarePlusSum =
        operands -> {
          Real sum = operands.real(1).plus(operands.real(2));
          operands.write(0, 0, sum.times(sum).plus(sum));
        };
    var builder = new ProgramBuilder();
    int port = builder.port(0, 1);
    builder.compute(new Difference(), 1, port, port);
    int first = builder.compute(new Difference(), 1, port, port);
    builder.write(new Difference(), port, first, builder.compute(squarePlusSum, 1, port, first));
    assertThat(builder.build(TestModel.LANES).flops()).isEqualTo(1 + 3 + 1);
  }
}
