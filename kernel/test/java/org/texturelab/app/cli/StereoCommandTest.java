package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.dsp.Decibels;
import org.texturelab.sound.Sound;
import org.texturelab.testing.Signals;

class StereoCommandTest {
  @TempDir Path folder;

  private Path record(int channels) {
    Path take = folder.resolve("take.wav");
    double[][] samples = new double[channels][];
    Arrays.setAll(
        samples, channel -> Signals.noise(1.5, 8000, channel).gain(-6 * channel).samples());
    Sound.of(samples, 8000).atLevel(-25).save(take);
    return take;
  }

  @Test
  void twoChosenChannelsAreSavedAndSynthesizedAtTheirOwnRate() {
    Path take = record(3);
    Path saved = folder.resolve("take.json");
    Path made = folder.resolve("made.wav");
    Outcome.of("analyze", take, "--stereo").refused("3 channels", "--channel 0,1");
    Outcome.of("analyze", take, "--stereo", "--rate", "source", "--channel", "0,2", "-o", saved)
        .succeeded();
    Outcome.of("synth", saved, "--seconds", "1", "-o", made).succeeded();
    Sound sound = Sound.load(made);
    assertThat(sound.sampleRate()).isEqualTo(8000);
    assertThat(Decibels.ofAmplitude(sound.channel(0).rms() / sound.channel(1).rms()))
        .isCloseTo(12, within(0.3));
  }

  @Test
  void thePapersMethodsAndAnUnknownRateAreRefusedInWords() {
    Path take = record(2);
    Path made = folder.resolve("made.wav");
    assertThat(Outcome.of("synth", take, "--stereo", "--method", "kim-smith", "-o", made).err())
        .contains("which is mono");
    assertThat(Outcome.of("synth", take, "--rate", "own", "-o", made).err()).contains("or source");
    assertThat(made).doesNotExist();
  }
}
