package org.texturelab.cochlea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.texturelab.runtime.TextureLabException;

class CochlearBankTest {
  static List<ModelSettings> models() {
    var standard = ModelSettings.standard();
    return List.of(
        standard,
        standard.withBands(7),
        standard.withBands(120),
        standard.withOvercompleteness(4),
        standard.withCochlearSpacing(Spacing.LINEAR),
        standard.withSampleRate(8000),
        standard.withSampleRate(44_100));
  }

  @ParameterizedTest
  @MethodSource("models")
  void squaredGainsSumToOneAtEveryBin(ModelSettings settings) {
    var bank = CochlearBank.of(settings);
    double[] sums = new double[2501];
    for (int band = 0; band < bank.size(); band++) {
      Filter filter = bank.filter(band, 5000);
      for (int i = 0; i < filter.width(); i++) {
        sums[filter.first() + i] += filter.gain(i) * filter.gain(i);
      }
    }
    assertThat(Arrays.stream(sums).map(sum -> Math.abs(sum - 1)).max().orElseThrow())
        .isLessThan(1e-12);
    assertThat(bank.centres()).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void theStandardBankRunsFrom20HzTo10kHz() {
    double[] centres = CochlearBank.standard().centres();
    assertThat(centres).hasSize(32);
    assertThat(centres[0]).isCloseTo(20, within(1e-9));
    assertThat(centres[31]).isCloseTo(10_000, within(1e-6));
    assertThat(CochlearBank.standard().bandAt(centres[12] + 1)).isEqualTo(12);
  }

  @Test
  void aHigherRateAddsBandsAndMovesNone() {
    double[] full = CochlearBank.of(ModelSettings.standard().withSampleRate(48_000)).centres();
    assertThat(full).hasSize(39).startsWith(CochlearBank.standard().centres());
  }

  @Test
  void aBadSettingIsRefusedWhereItIsGiven() {
    assertThatThrownBy(() -> ModelSettings.standard().withCompression(0))
        .isInstanceOf(TextureLabException.class)
        .hasMessage("The compression must be from 0.1 to 1, but is 0.");
  }
}
