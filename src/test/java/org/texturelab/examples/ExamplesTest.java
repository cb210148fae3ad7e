package org.texturelab.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.internal.procedural.Bubble;
import org.texturelab.examples.internal.signal.Track;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.Spectrum;

/**
 * The expected frequencies and ratios come from each sound's physics. The tolerances, and the
 * ranges for level, crickets and wind, are regression bounds.
 */
class ExamplesTest {
  static List<String> names() {
    return Examples.names();
  }

  private static double power(Spectrum spectrum, int fromHertz, int toHertz) {
    return Vectors.sum(Arrays.copyOfRange(spectrum.density(), fromHertz, toHertz));
  }

  private static int strongestHertz(Spectrum spectrum, int from, int to) {
    return IntStream.range(from, to)
        .boxed()
        .max(Comparator.comparingDouble((Integer hertz) -> spectrum.densityAt(hertz)))
        .orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("names")
  void theSeedDecidesEverySample(String name) {
    Sound sound = Examples.named(name, 2, 5);
    assertThat(sound).hasToString(name + ": 2 s, 20000 Hz, mono");
    assertThat(sound)
        .isEqualTo(Examples.named(name, 2, 5))
        .isNotEqualTo(Examples.named(name, 2, 6));
    assertThat(sound.peak()).isLessThan(0.901);
    assertThat(sound.rms()).isBetween(0.01, 0.0501);
  }

  @ParameterizedTest
  @MethodSource("names")
  void anyLengthCanBeHad(String name) {
    assertThat(Examples.named(name, 0.001, 1).peak()).isPositive();
    assertThat(Examples.named(name, 2.00045, 1).length()).isEqualTo(40_009);
  }

  @Test
  void eachMethodGivesTheExampleOfItsName() {
    List<Sound> all =
        List.of(
            Examples.rain(),
            Examples.fire(),
            Examples.stream(),
            Examples.applause(),
            Examples.wind(),
            Examples.windChimes(),
            Examples.bowedString(),
            Examples.crickets(),
            Examples.clock(),
            Examples.flute(),
            Examples.melody(),
            Examples.whiteNoise(),
            Examples.pinkNoise());
    assertThat(all)
        .allMatch(sound -> sound.seconds() == 7)
        .map(Sound::name)
        .isEqualTo(Examples.names());
    assertThat(Examples.named("Pink-Noise")).isEqualTo(Examples.pinkNoise(7, 1));
  }

  @Test
  void noisesHaveTheirColours() {
    Spectrum white = Spectrum.welch(Examples.whiteNoise());
    assertThat(power(white, 4000, 8000) / power(white, 500, 1000)).isCloseTo(8, within(0.6));
    Spectrum pink = Spectrum.welch(Examples.pinkNoise());
    assertThat(power(pink, 4000, 8000) / power(pink, 500, 1000)).isCloseTo(1, within(0.08));
  }

  @Test
  void aBubbleOfThreeMillimetresRingsAtMinnaertsFrequency() {
    var track = new Track(Track.RATE, new SeededRandom(1));
    Bubble.add(track, 0.5, 3, 0, 1);
    assertThat(strongestHertz(Spectrum.welch(Sound.of(track.samples(), Track.RATE)), 1, 10_000))
        .isBetween(1070, 1100);
  }

  @Test
  void chimesHaveTheInharmonicSecondModeOfAFreeBar() {
    Spectrum chimes = Spectrum.welch(Examples.windChimes());
    int first = strongestHertz(chimes, 550, 620);
    assertThat((double) strongestHertz(chimes, 1500, 1790) / first).isCloseTo(2.756, within(0.015));
  }

  @Test
  void theBowedStringIsHarmonic() {
    Spectrum string = Spectrum.welch(Examples.bowedString());
    for (int hertz = 196; hertz < 2000; hertz += 196) {
      assertThat(power(string, hertz - 30, hertz + 30))
          .isGreaterThan(10 * power(string, hertz + 68, hertz + 128));
    }
  }

  @Test
  void cricketsSingHighAndWindBlowsLow() {
    assertThat(strongestHertz(Spectrum.welch(Examples.crickets()), 1, 10_000))
        .isBetween(4000, 5000);
    assertThat(strongestHertz(Spectrum.welch(Examples.wind()), 1, 10_000)).isLessThan(300);
  }

  @Test
  void theClockTicksTwiceASecond() {
    Sound clock = Examples.clock();
    double[] samples = clock.samples();
    int first =
        IntStream.range(0, samples.length)
            .filter(i -> Math.abs(samples[i]) > 0.2)
            .findFirst()
            .orElseThrow();
    for (int beat = 0; beat < 13; beat++) {
      double time = (double) first / clock.sampleRate() + 0.5 * beat;
      assertThat(clock.excerpt(time, 0.05).rms())
          .isGreaterThan(20 * clock.excerpt(time + 0.25, 0.2).rms());
    }
  }

  @Test
  void badInputIsRefusedWithTheWayOut() {
    assertThatThrownBy(() -> Examples.named("snow")).hasMessageContainingAll("snow", "wind chimes");
    assertThatThrownBy(() -> Examples.rain(0, 1)).hasMessageContaining("from 0.001 to 600");
  }
}
