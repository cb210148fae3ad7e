package org.texturelab.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.testing.RecordingHost;
import org.texturelab.testing.Signals;

class WavRoundTripTest {
  @TempDir Path folder;

  private Sound savedAndLoaded(Sound sound, SampleFormat format) {
    Path file = folder.resolve("take.wav");
    sound.save(file, format);
    assertThat(file).hasBinaryContent(sound.toWav(format));
    return Sound.load(file);
  }

  @ParameterizedTest
  @CsvSource({"PCM_16,1,16", "PCM_24,1,24", "PCM_24,3,24", "FLOAT_32,2,25"})
  void samplesComeBackWithinHalfAStep(SampleFormat format, int channels, int bits) {
    double[][] samples = new double[channels][];
    Arrays.setAll(samples, channel -> Signals.noise(1, 8001, channel).samples());
    Sound loaded = savedAndLoaded(Sound.of(samples, 8001), format);
    assertThat(loaded.name()).isEqualTo("take");
    assertThat(loaded.sampleRate()).isEqualTo(8001);
    assertThat(loaded.channelCount()).isEqualTo(channels);
    for (int channel = 0; channel < channels; channel++) {
      assertThat(loaded.channel(channel).samples())
          .containsExactly(samples[channel], within(Math.pow(2, -bits)));
    }
  }

  @Test
  void theJdkReadsTheDefaultFileAs24Bits() throws IOException, UnsupportedAudioFileException {
    Path file = folder.resolve("take.wav");
    Sound.of(new double[] {0.5, -1, 1}, 20_000).save(file);
    try (var stream = AudioSystem.getAudioInputStream(file.toFile())) {
      assertThat(stream.getFormat().getSampleSizeInBits()).isEqualTo(24);
      assertThat(stream.getFormat().getSampleRate()).isEqualTo(20_000);
      assertThat(stream.readNBytes(9)).containsExactly(0, 0, 0x40, 0, 0, 0x80, 0xFF, 0xFF, 0x7F);
    }
  }

  @Test
  void aSoundThatWouldClipIsScaledDownWithANote() {
    Sound loud = Sound.of(new double[] {2, -2, 1}, 8000);
    try (var host = new RecordingHost()) {
      assertThat(savedAndLoaded(loud, SampleFormat.FLOAT_32)).isEqualTo(loud);
      assertThat(host.notes).isEmpty();
      assertThat(savedAndLoaded(loud, SampleFormat.PCM_24).samples())
          .containsExactly(new double[] {1, -1, 0.5}, within(1e-6));
      assertThat(host.notes).first().asString().contains("6 dB above full scale");
    }
  }

  @Test
  void aFileCutShortIsReadAsFarAsItGoes() throws IOException {
    byte[] whole = Signals.noise(1, 8000, 1).toWav(SampleFormat.PCM_16);
    Path file = Files.write(folder.resolve("cut.wav"), Arrays.copyOf(whole, 44 + 201));
    try (var host = new RecordingHost()) {
      assertThat(Sound.load(file).length()).isEqualTo(100);
      assertThat(host.notes).singleElement().asString().contains("cut.wav");
    }
  }

  @Test
  void aFileThatHoldsNoSoundIsNamedInTheError() throws IOException {
    byte[] header = Arrays.copyOf(Signals.noise(1, 8000, 1).toWav(SampleFormat.PCM_16), 30);
    for (Path file :
        List.of(
            folder,
            folder.resolve("missing.wav"),
            Files.write(folder.resolve("empty.wav"), new byte[0]),
            Files.write(folder.resolve("header.wav"), header),
            Files.writeString(folder.resolve("text.wav"), "This is no sound at all."))) {
      assertThatThrownBy(() -> Sound.load(file))
          .isInstanceOf(TextureLabException.class)
          .hasMessageContaining(file.toString());
    }
  }

  @Test
  void anInterruptedLoadIsACancellation() {
    Path file = folder.resolve("take.wav");
    Signals.noise(1, 8000, 1).save(file);
    try {
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> Sound.load(file)).isInstanceOf(CancelledException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void wavIsNotSavedUnderAnotherFormatsName() {
    assertThatThrownBy(() -> Signals.noise(1, 8000, 1).save(folder.resolve("take.MP3")))
        .hasMessageContaining(".wav");
    assertThat(folder).isEmptyDirectory();
  }
}
