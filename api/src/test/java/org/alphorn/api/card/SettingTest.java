package org.alphorn.api.card;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingTest {
  private static final Setting<Integer> COUNT =
      Setting.of("count", "A count", ValueType.integer(0, 2_000_000));

  @ParameterizedTest
  @ValueSource(strings = {"1000000", "1e6", "1D6", "1_000_000", "1000000.0", " +1.0E+6 "})
  void aMillionHasManySpellings(String text) {
    assertThat(COUNT.parse(List.of(text))).isEqualTo(1_000_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.5", "-1", "3e6", "1e999999999", "NaN", "1,5", "0x10", "_1", ""})
  void whatIsNoCountIsRefusedWithTheRange(String text) {
    assertThatThrownBy(() -> COUNT.parse(List.of(text)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("count", "from 0 to 2000000");
  }

  @Property(tries = 200, seed = "1")
  void numbersComeBackAsTheyWereWritten(@ForAll List<Double> numbers) {
    var setting = Setting.of("numbers", "Some numbers", ValueType.number().list());
    assertThat(setting.parse(numbers.stream().map(String::valueOf).toList())).isEqualTo(numbers);
  }
}
