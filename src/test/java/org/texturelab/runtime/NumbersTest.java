package org.texturelab.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "5,5",
    "0.625,0.625",
    "44100,44100",
    "3.14159,3.142",
    "999.99,1000",
    "-0.0,0",
    "1e-9,1E-9",
    "NaN,NaN"
  })
  void briefNumbersKeepFourDigits(double value, String text) {
    assertThat(Numbers.brief(value)).isEqualTo(text);
  }

  @Test
  void aGermanLocaleStillGetsAPoint() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(Numbers.fixed(1234.5, 2)).isEqualTo("1234.50");
      assertThat(Numbers.significant(0.5, 3)).isEqualTo("0.5");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void notANumberPassesNoCheck() {
    assertThatThrownBy(() -> Require.between("Gain", Double.NaN, 0, 1))
        .hasMessage("Gain must be from 0 to 1, but is NaN.");
    assertThatThrownBy(() -> Require.positive("Gain", Double.NaN))
        .isInstanceOf(TextureLabException.class);
  }
}
