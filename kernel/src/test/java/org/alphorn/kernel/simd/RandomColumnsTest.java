package org.alphorn.kernel.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.alphorn.kernel.testing.TestModel;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256Plus;

class RandomColumnsTest {
  private static final int PLACES = 16;
  private static final List<Lanes> WIDTHS = List.of(TestModel.LANES, Lanes.atMost(1));

  @Property(tries = 20, seed = "1")
  void eachPlaceFollowsThePublishedGenerator(@ForAll long seed) {
    for (Lanes lanes : WIDTHS) {
      var columns = new RandomColumns(lanes, PLACES);
      long[] seeds = new SplitMix64(seed).longs(PLACES).toArray();
      columns.seed(seeds, PLACES);
      List<XoShiRo256Plus> references =
          Arrays.stream(seeds)
              .mapToObj(each -> new XoShiRo256Plus(new SplitMix64(each).longs(4).toArray()))
              .toList();
      double[] column = new double[PLACES];
      for (int step = 0; step < 50; step++) {
        columns.fill(column, PLACES);
        assertThat(column)
            .containsExactly(
                references.stream()
                    .mapToDouble(each -> ((each.nextLong() >>> 24) + 0.5) * 0x1p-40)
                    .toArray());
      }
    }
  }
}
