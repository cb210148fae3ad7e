package org.texturelab.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.sound.internal.writing.Samples;
import org.texturelab.sound.internal.writing.SoundWriter;
import org.texturelab.testing.Outside;
import org.texturelab.testing.Signals;

/** The reference decoder gives back what was saved as FLAC. */
class FlacRoundTripTest {
  private static final int KINDS = 6;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "1,1,8000",
    "2,2,44100",
    "2,4,48000",
    "1,5,20000",
    "2,15,11025",
    "3,256,96000",
    "4,4096,12345",
    "2,4097,192000",
    "5,4101,22050",
    "6,8192,100010",
    "7,300,100001",
    "8,9000,384000",
    "2,30000,48000"
  })
  void flacDecodesWhatWasSaved(int channels, int length, int rate) throws IOException {
    String flac = Outside.program("flac").toString();
    Path file = folder.resolve("a.FLAC");
    Path back = folder.resolve("back.wav");
    for (SampleFormat format : List.of(SampleFormat.PCM_16, SampleFormat.PCM_24)) {
      for (int kind = 0; kind < KINDS; kind++) {
        Sound sound = Sound.of(signal(kind, channels, length, 8 * format.bytes), rate);
        assertThat(printedBy(() -> sound.save(file, format))).isEmpty();
        Programs.run(List.of(flac, "-stw", file.toString()));
        Programs.run(List.of(flac, "-sdf", "-o", back.toString(), file.toString()));
        for (Sound read : List.of(Sound.load(back), Sound.load(file))) {
          assertThat(read.sampleRate()).isEqualTo(rate);
          assertThat(Arrays.deepEquals(read.channels(), sound.channels()))
              .as("kind %d in %s", kind, format)
              .isTrue();
        }
      }
    }
  }

  /** Noise at full scale, silence, the two extremes in turn, clicks, a tone, and all by turns. */
  private static double[][] signal(int kind, int channels, int length, int bits) {
    var random = new Random(kind);
    int top = 1 << (bits - 1);
    double[][] samples = new double[channels][length];
    for (int c = 0; c < channels; c++) {
      for (int i = 0; i < length; i++) {
        long value =
            switch (kind < KINDS - 1 ? kind : (i / 5000 + c) % (KINDS - 1)) {
              case 0 -> random.nextInt(-top, top);
              case 1 -> 0;
              case 2 -> (i + c) % 2 == 0 ? -top : top - 1;
              case 3 -> i % 4000 == 3 ? -top : 0;
              default -> Math.round(0.9 * top * StrictMath.sin(0.03 * i + 0.01 * c));
            };
        samples[c][i] = (double) value / top;
      }
    }
    return samples;
  }

  private static String printedBy(Runnable work) {
    PrintStream err = System.err;
    var text = new ByteArrayOutputStream();
    System.setErr(new PrintStream(text, true, StandardCharsets.UTF_8));
    try {
      work.run();
    } finally {
      System.setErr(err);
    }
    return text.toString(StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @CsvSource({"flac", "wav"})
  void theBytesAreTheSameHoweverTheSoundIsCutIntoPieces(String ending) {
    double[] all = Signals.noise(1, 10_000, 1).samples();
    Path whole = folder.resolve("whole." + ending);
    Sound.of(all, 10_000).save(whole);
    List<double[][]> pieces =
        IntStream.range(0, 10)
            .mapToObj(n -> new double[][] {Arrays.copyOfRange(all, 1000 * n, 1000 * n + 1000)})
            .toList();
    Path pieced = folder.resolve("pieced." + ending);
    new SoundWriter(
            "a", "a", new Samples(10_000, 1, all.length, pieces, false, 0, List.of()), 3, false)
        .save(pieced);
    assertThat(pieced).hasSameBinaryContentAs(whole);
  }

  @Test
  void whatCannotBeWrittenIsRefused() {
    Sound sound = Signals.noise(1, 8000, 1);
    Path file = folder.resolve("new/a.flac");
    assertThatThrownBy(() -> sound.save(file, SampleFormat.FLOAT_32))
        .hasMessageContainingAll("floats", ".wav");
    assertThatThrownBy(() -> Sound.of(new double[9][10], 8000).save(file))
        .hasMessageContaining("at most 8 channels");
    assertThatThrownBy(() -> sound.save(folder.resolve("a.aac"))).hasMessageContaining(".flac");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void otherNamesGiveWavWhichJavaSoundReads() throws IOException, UnsupportedAudioFileException {
    Sound sound = Signals.noise(1, 8000, 1);
    for (String name : List.of("take", "take.1", "take.bwf")) {
      Path file = folder.resolve(name);
      sound.save(file);
      assertThat(Files.readAllBytes(file)).isEqualTo(sound.toWav(SampleFormat.PCM_24));
      try (var stream = AudioSystem.getAudioInputStream(file.toFile())) {
        assertThat(stream.getFrameLength()).isEqualTo(8000);
      }
    }
  }

  /** The side channel of such a file has 33 bits. */
  @Test
  void flacOf32BitsIsReadExactly() throws IOException {
    String flac = Outside.program("flac").toString();
    for (int kind = 0; kind < KINDS; kind++) {
      Path source = folder.resolve("source.wav");
      Sound.of(signal(kind, 2, 9000, 24), 48_000).gain(-0.01).save(source, SampleFormat.FLOAT_32);
      Path wide = Programs.convert(source, "wide.wav", "-c:a pcm_s32le");
      Path file = folder.resolve("wide.flac");
      Programs.run(List.of(flac, "-sf", "--lax", "-o", file.toString(), wide.toString()));
      assertThat(Sound.load(file)).as("kind %d", kind).isEqualTo(Sound.load(wide));
    }
  }
}
