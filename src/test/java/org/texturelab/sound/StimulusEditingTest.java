package org.texturelab.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StimulusEditingTest {
  private static final int RATE = 8000;

  private static double[] tone(double hertz) {
    return IntStream.range(0, RATE)
        .mapToDouble(i -> Math.sin(2 * Math.PI * hertz * i / RATE))
        .toArray();
  }

  private static Sound constant(double value, int length) {
    double[] samples = new double[length];
    Arrays.fill(samples, value);
    return Sound.of(samples, RATE);
  }

  /** Butterworth's closed form, squared by the two passes. Equal samples also mean no delay. */
  @ParameterizedTest
  @ValueSource(doubles = {50, 150, 300, 600, 3000})
  void filtersScaleAToneAsButterworthsFormulaSays(double hertz) {
    double ratio = Math.tan(Math.PI * hertz / RATE) / Math.tan(Math.PI * 300 / RATE);
    double passed = 1 / (1 + Math.pow(ratio, 8));
    Sound stereo = Sound.of(new double[][] {new double[RATE], tone(hertz)}, RATE);
    double[] middle = stereo.channel(1).excerpt(0.25, 0.5).samples();
    assertThat(stereo.lowPass(300).channel(1).excerpt(0.25, 0.5).samples())
        .containsExactly(Arrays.stream(middle).map(x -> x * passed).toArray(), within(1e-9));
    assertThat(stereo.highPass(300).channel(1).excerpt(0.25, 0.5).samples())
        .containsExactly(Arrays.stream(middle).map(x -> x * (1 - passed)).toArray(), within(1e-9));
    assertThat(stereo.highPass(300).channel(0).peak()).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5, 4000})
  void anOffsetLeavesNoClickAtTheEnds(int length) {
    Sound filtered = constant(0.5, length).highPass(20);
    assertThat(filtered.length()).isEqualTo(length);
    assertThat(filtered.peak()).isLessThan(1e-12);
  }

  @Test
  void fadesAreRaisedCosinesFromZero() {
    Sound ones = constant(1, 11);
    double low = (1 - Math.sqrt(0.5)) / 2;
    assertThat(ones.faded(4.0 / RATE).samples())
        .containsExactly(
            new double[] {0, low, 0.5, 1 - low, 1, 1, 1, 1 - low, 0.5, low, 0}, within(1e-12));
    assertThat(ones.faded(0)).isEqualTo(constant(1, 11));
  }

  @Test
  void aLevelIsTheRmsOfAllChannelsAndKeepsTheirBalance() {
    Sound set = Sound.of(new double[][] {{1, -1}, {7, -7}}, RATE).atLevel(-20);
    assertThat(set.channel(0).rms()).isCloseTo(0.02, within(1e-12));
    assertThat(set.channel(1).rms()).isCloseTo(0.14, within(1e-12));
    assertThat(Sound.silence(1, RATE).atLevel(-20).peak()).isZero();
  }

  @Test
  void monoPartsGoToEveryChannel() {
    Sound stereo = Sound.of(new double[][] {{1}, {2}}, RATE);
    assertThat(Sound.join(constant(3, 1), Sound.silence(2.0 / RATE, RATE), stereo))
        .isEqualTo(Sound.of(new double[][] {{3, 0, 0, 1}, {3, 0, 0, 2}}, RATE));
  }

  @Test
  void badInputIsRefusedWithTheWayOut() {
    Sound second = constant(1, RATE);
    assertThatThrownBy(() -> Sound.join(second, Sound.silence(1, 20_000)))
        .hasMessageContainingAll("20000 Hz", "resample(8000)");
    assertThatThrownBy(
            () -> Sound.join(Sound.of(new double[2][1], RATE), Sound.of(new double[3][1], RATE)))
        .hasMessageContaining("mono()");
    assertThatThrownBy(Sound::join).hasMessageContaining("at least one");
    assertThatThrownBy(() -> second.lowPass(4000)).hasMessageContaining("below 4000 Hz");
    assertThatThrownBy(() -> second.highPass(Double.NaN)).hasMessageContaining("cutoff");
    assertThatThrownBy(() -> second.faded(20)).hasMessageContaining("from 0 to 0.5");
    assertThatThrownBy(() -> second.atLevel(Double.NaN)).hasMessageContaining("level in dB");
    assertThatThrownBy(() -> Sound.silence(-1, RATE)).hasMessageContaining("silence");
    assertThatThrownBy(() -> Sound.silence(14_000, 768_000)).hasMessageContaining("limit");
  }
}
