package org.alphorn.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecondsTest {
  @ParameterizedTest
  @CsvSource({"45, 45", "0.5s, 0.5", "90m, 5400", "12h, 43200", "2d, 172800", "1:30:05, 5405"})
  void readsUnitsAndClocks(String time, double seconds) {
    assertThat(new Seconds().convert(time)).isEqualTo(seconds);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-5s", "1,5h", "1:30", "1:75:00"})
  void refusesWhatIsWrongOrAmbiguous(String time) {
    assertThatThrownBy(() -> new Seconds().convert(time)).hasMessageContaining("90m");
  }
}
