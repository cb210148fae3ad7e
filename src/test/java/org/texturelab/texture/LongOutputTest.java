package org.texturelab.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.runtime.CancelledException;
import org.texturelab.sound.Sound;
import org.texturelab.synthesis.SynthesisMethod;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.testing.Outside;
import org.texturelab.testing.Signals;

/** Sound in blocks, at a low rate and with few bands so that a long one is quick. */
@OnlyInAFullBuild
class LongOutputTest {

  private static final int RATE = 8000;
  private static final ModelSettings SMALL =
      ModelSettings.standard().withSampleRate(RATE).withBands(10);

  /** Over 500,000 samples. */
  private static final SynthesisOptions LONG = SynthesisOptions.seconds(63).maxEvaluations(3);

  private static final Texture NOISE = Texture.of(Signals.noise(3, RATE, 1).lowPass(500), SMALL);

  @TempDir Path folder;

  /** Noise below 500 Hz moves little from one sample to the next, so a click would stand out. */
  @Test
  void blocksJoinWithoutAClickOrADipAndTheLastLeadsIntoTheFirst() {
    List<Sound> blocks = NOISE.blocks(LONG).toList();
    assertThat(blocks).hasSize(14).doesNotHaveDuplicates();
    assertThat(blocks.stream().mapToInt(Sound::length).sum()).isEqualTo(63 * RATE);
    double[] powers = new double[blocks.size()];
    for (int i = 0; i < blocks.size(); i++) {
      Sound join =
          Sound.join(blocks.get(i), blocks.get((i + 1) % blocks.size()))
              .excerpt(blocks.get(i).seconds() - 0.2, 0.4);
      assertThat(join.highPass(2000).excerpt(0.1, 0.2).peak()).isLessThan(0.02 * NOISE.level());
      powers[i] = StrictMath.pow(join.excerpt(0.2, 0.025).rms() / NOISE.level(), 2);
    }
    assertThat(Decibels.ofPower(Vectors.mean(powers))).isCloseTo(0, within(1.0));
  }

  @Test
  void aFileHoldsTheSameSoundAndNothingIsLeftBesideIt() {
    Path file = folder.resolve("long.flac");
    NOISE.synthesizeTo(file, LONG);
    assertThat(Signals.snr(NOISE.synthesize(LONG).sound().samples(), Sound.load(file).samples()))
        .isGreaterThan(100);
    assertThat(folder.toFile().list()).containsExactly("long.flac");
  }

  @Test
  void anHourGivesItsFirstBlockAtOnceButIsRefusedInMemory() {
    SynthesisOptions hour = LONG.lasting(3600);
    assertThat(NOISE.blocks(hour).findFirst().orElseThrow().seconds()).isEqualTo(4.5);
    assertThatThrownBy(() -> NOISE.synthesize(hour)).hasMessageContaining("synthesizeTo");
    assertThat(NOISE.blocks(hour.method(SynthesisMethod.MCDERMOTT_SIMONCELLI)).limit(2))
        .allSatisfy(
            block -> assertThat(block.rms()).isCloseTo(NOISE.level(), withinPercentage(10)));
  }

  @Test
  void anInterruptLeavesNoFile() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> NOISE.synthesizeTo(folder.resolve("long.wav"), LONG))
        .isInstanceOf(CancelledException.class);
    Thread.interrupted();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aBeatKeepsTimeAcrossBlocksAndRoundTheLoop() {
    Sound made = Texture.of(Examples.periodicBursts(3), SMALL).synthesize(LONG).sound();
    double[] times = Signals.burstTimes(made);
    assertThat(times).hasSize(189);
    for (int i = 0; i < times.length; i++) {
      double next = i + 1 < times.length ? times[i + 1] : times[0] + 63;
      assertThat(next - times[i]).isCloseTo(1 / 3.0, within(0.02));
    }
  }

  /** Descent moves a sharp tick a little, which must not add up from block to block. */
  @Test
  @Timeout(1200)
  void aClockDoesNotDrift() {
    Outside.onlyBeforeARelease();
    var clock = Texture.of(Outside.shared("recordings/made/clock.wav"));
    double[] times = Signals.burstTimes(clock.synthesize(SynthesisOptions.seconds(150)).sound());
    assertThat(times).hasSize(240);
    for (int i = 0; i < times.length; i++) {
      // The times are read in steps of 5 ms.
      assertThat(times[i] - times[0]).isCloseTo(0.625 * i, within(0.006));
    }
  }
}
