package org.texturelab.cochlea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.texturelab.dsp.Fft;
import org.texturelab.runtime.Workers;

class GridTest {
  private static Grid grid(int rate, int length) {
    return Grid.of(ModelSettings.standard().withSampleRate(rate), length, Workers.of(1));
  }

  @Test
  void aSolverTakesANearbyNumberOfFramesThatIsQuickToTransform() {
    Grid plain = grid(44100, 7 * 44100);
    Grid quick = plain.withQuickFrames();
    assertThat(Fft.isFast(plain.frames())).isFalse();
    assertThat(Fft.isFast(quick.frames())).isTrue();
    assertThat(quick.frames()).isEven().isCloseTo(plain.frames(), withinPercentage(0.5));
    assertThat(quick.length()).isEqualTo(plain.length());
  }

  @Test
  void framesStayIfTheyAreQuickOrNoQuickNumberIsNear() {
    assertThat(grid(20000, 100_000).withQuickFrames().frames()).isEqualTo(2000);
    assertThat(grid(20000, 2600).withQuickFrames().frames()).isEqualTo(52);
  }
}
