package org.texturelab.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.texturelab.dsp.Vectors;
import org.texturelab.testing.RecordingHost;
import org.texturelab.testing.Signals;

class DownmixTest {
  private final double[] left = Signals.noise(0.1, 8000, 1).samples();

  private List<String> notesOfMixing(double[] right, double[] expected) {
    try (var host = new RecordingHost()) {
      assertThat(Sound.of(new double[][] {left, right}, 8000).mono().samples())
          .containsExactly(expected, within(1e-12));
      return host.notes;
    }
  }

  @Test
  void ordinaryStereoBecomesItsMean() {
    double[] right = Signals.noise(0.1, 8000, 2).samples();
    double[] mean = new double[left.length];
    Arrays.setAll(mean, i -> (left[i] + right[i]) / 2);
    assertThat(notesOfMixing(right, mean)).isEmpty();
  }

  @Test
  void aSilentChannelDoesNotHalveTheSound() {
    assertThat(notesOfMixing(new double[left.length], left))
        .singleElement()
        .asString()
        .contains("silent");
  }

  @Test
  void channelsInOppositePhaseDoNotCancel() {
    assertThat(notesOfMixing(Vectors.scale(left.clone(), -1), left))
        .singleElement()
        .asString()
        .contains("opposite phase");
  }

  @Test
  void silenceMixesToSilence() {
    assertThat(Sound.of(new double[2][3], 8000).samples()).containsExactly(0, 0, 0);
  }
}
