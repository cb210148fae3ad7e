package org.texturelab.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.sound.Sound;

class LoopTest {
  private static Loop loop(double[] samples) {
    return Loop.of(Sound.of(samples, 20_000), ModelSettings.standard());
  }

  private static Loop tone(double degrees) {
    double[] x = new double[20_000];
    Arrays.setAll(x, i -> StrictMath.sin(2 * Math.PI * i / 40 + Math.toRadians(degrees)));
    return loop(x);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 45, 90, 135, 180})
  void aSharedToneKeepsItsLevelThroughAFadeAtAnyPhase(double degrees) {
    Loop out = tone(0);
    Loop in = tone(degrees).agreeingWith(out, 10, 1210);
    double[] faded = out.fadeInto(in, 10, 1200);
    for (int i = 0; i < faded.length; i += 40) {
      assertThat(Vectors.rms(Arrays.copyOfRange(faded, i, i + 40))).isCloseTo(1, within(0.01));
    }
    assertThat(faded[0]).isCloseTo(out.at(10), within(0.01));
    assertThat(faded[1199]).isCloseTo(in.at(1209), within(0.01));
  }

  /** 100 samples, a fiftieth of the period, is a regression bound. */
  @Test
  void aBeatStaysInStepAcrossAJoin() {
    Loop before = loop(Examples.periodicBursts(4, 2, 1).samples());
    Loop after = loop(Examples.periodicBursts(4, 2, 2).samples()).placed(12_345, 32_345, before);
    assertThat(centreOfPower(after, before))
        .isCloseTo(centreOfPower(before, before), within(100.0));
  }

  /** The mean time of a loop's power, over the period around a burst of the reference. */
  private static double centreOfPower(Loop loop, Loop reference) {
    int burst = 12_345;
    while (Math.abs(reference.at(burst)) < 1) {
      burst++;
    }
    double power = 0;
    double moment = 0;
    for (int time = burst - 2500; time < burst + 2500; time++) {
      power += loop.at(time) * loop.at(time);
      moment += time * loop.at(time) * loop.at(time);
    }
    return moment / power;
  }
}
