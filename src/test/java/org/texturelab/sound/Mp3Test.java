package org.texturelab.sound;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.testing.Outside;
import org.texturelab.testing.RecordingHost;
import org.texturelab.testing.Signals;

class Mp3Test {
  /** What lame drops from the start of a file that has no LAME tag. */
  private static final int DECODER_DELAY = 529;

  @TempDir Path folder;

  private Path lame(Path source, String name, String options) {
    var command = new ArrayList<>(List.of(Outside.program("lame").toString(), "--quiet"));
    command.addAll(List.of(options.split(" ")));
    command.addAll(List.of(source.toString(), folder.resolve(name).toString()));
    Programs.run(command);
    return folder.resolve(name);
  }

  /** Loud, since lame decodes to 16 bits, with bursts that call for short blocks. */
  private Path source(int rate) {
    double[][] channels = new double[2][];
    double[] shared = Signals.noise(1, rate, 9).samples();
    for (int c = 0; c < 2; c++) {
      double[] own = Signals.noise(1, rate, c).samples();
      Arrays.setAll(own, i -> (i < rate / 2 ? own[i] : shared[i]) * (i % 5000 < 1500 ? 1 : 0.15));
      channels[c] = own;
    }
    Sound sound = Sound.of(channels, rate);
    Path file = folder.resolve("source.wav");
    sound.gain(20 * Math.log10(0.6 / sound.peak())).save(file, SampleFormat.PCM_16);
    return file;
  }

  @ParameterizedTest
  @CsvSource({
    "8,8 24 64",
    "11.025,16 32 64",
    "12,16 32 64",
    "16,24 64 160",
    "22.05,32 64 160",
    "24,32 64 160",
    "32,48 128 320",
    "44.1,64 128 320",
    "48,64 128 320"
  })
  void everyRateAgreesWithLame(String kilohertz, String bitRates) throws IOException {
    int rate = (int) Math.round(1000 * Double.parseDouble(kilohertz));
    Path source = source(rate);
    for (String bitRate : bitRates.split(" ", -1)) {
      for (String mode : List.of("m", "j")) {
        String options = "--resample " + kilohertz + " -b " + bitRate + " -m " + mode;
        Path file = lame(source, "a.mp3", options);
        double[] expected = Programs.interleaved(Sound.load(lame(file, "a.wav", "--decode")));
        Sound sound = Sound.load(file);
        boolean tagged = Files.readString(file, StandardCharsets.ISO_8859_1).contains("Info");
        double[] all = Programs.interleaved(sound);
        double[] actual =
            Arrays.copyOfRange(all, tagged ? 0 : DECODER_DELAY * sound.channelCount(), all.length);
        assertThat(sound.sampleRate()).isEqualTo(rate);
        assertThat(actual.length).as(options).isEqualTo(expected.length);
        assertThat(Signals.snr(expected, actual)).as(options).isGreaterThan(70);
      }
    }
  }

  /** Each part is compared with its own decoding, after the frames that overlap the last part. */
  @ParameterizedTest
  @CsvSource({"44100,m j m s,1", "44100,s m d j,1", "24000,m j m,1", "44100,j s f d,0"})
  void theStereoModeMayChange(int rate, String modes, int notes) throws IOException {
    Path source = source(rate);
    Path joined = Files.createFile(folder.resolve("joined.mp3"));
    var parts = new ArrayList<Sound>();
    for (String mode : modes.split(" ", -1)) {
      Path part = lame(source, "part.mp3", "-t -b 128 -m " + mode);
      parts.add(Sound.load(part));
      Files.write(joined, Files.readAllBytes(part), StandardOpenOption.APPEND);
    }
    try (var host = new RecordingHost()) {
      Sound whole = Sound.load(joined);
      assertThat(host.notes).hasSize(notes);
      assertThat(whole.length()).isEqualTo(parts.stream().mapToInt(Sound::length).sum());
      int start = 0;
      for (Sound part : parts) {
        for (int c = 0; c < 2; c++) {
          double[] expected = part.channel(c % part.channelCount()).samples();
          double[] actual = whole.channel(c).samples();
          assertThat(
                  Signals.snr(
                      Arrays.copyOfRange(expected, 1152, part.length()),
                      Arrays.copyOfRange(actual, start + 1152, start + part.length())))
              .isGreaterThan(100);
        }
        start += part.length();
      }
    }
  }
}
