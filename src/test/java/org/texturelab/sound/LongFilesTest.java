package org.texturelab.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.dsp.Resampler;
import org.texturelab.runtime.TextureLabException;

class LongFilesTest {
  @TempDir Path folder;

  /** Loads the middle of an hour, and is refused the whole, in a heap too small for it. */
  public static final class SmallHeap {
    private SmallHeap() {}

    public static void main(String[] arguments) {
      Sound middle = Sound.load(arguments[0], 1800, 10);
      assertThat(middle.length()).isEqualTo(480_000);
      assertThat(middle.channel(0).samples()[0]).isEqualTo(0.5);
      assertThatThrownBy(() -> Sound.load(arguments[0]))
          .isInstanceOf(TextureLabException.class)
          .hasMessageContainingAll("limit", "excerpt");
    }
  }

  /** A sparse stereo file of 16 bits, silent but for a click in its middle. */
  private Path sparse(int rate, long seconds) throws IOException {
    long bytes = 4L * rate * seconds;
    byte[] header = Arrays.copyOf(Sound.of(new double[2][1], rate).toWav(SampleFormat.PCM_16), 44);
    ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).putInt(40, (int) bytes);
    Path path = Files.write(folder.resolve("long.wav"), header);
    try (var file = new RandomAccessFile(path.toFile(), "rw")) {
      file.setLength(44 + bytes);
      file.seek(44 + bytes / 2);
      file.write(new byte[] {0, 0x40});
    }
    return path;
  }

  @Test
  void anExcerptOfAnHourNeedsLittleMemory() throws IOException {
    Programs.run(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx256m",
            "-cp",
            System.getProperty("java.class.path"),
            SmallHeap.class.getName(),
            sparse(48_000, 3600).toString()));
  }

  @Test
  void aSizeThatWrappedAroundAtFourGibIsSeenThrough() throws IOException {
    assertThat(Sound.load(sparse(48_000, 8 * 3600), 4 * 3600, 1).peak()).isEqualTo(0.5);
  }

  @Test
  void tooLongASoundIsRefusedByTheLimit() throws IOException {
    Path file = sparse(100, 5 * 3600);
    assertThatThrownBy(() -> Sound.load(file)).hasMessageContaining("limit of 4 hours");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.wav", "a.flac", "a.ogg", "a.mp3"})
  void anExcerptMustLieWithinTheRecording(String name) {
    Path file = Programs.convert(Programs.source(folder, 2, 3), name, "-ar 48000");
    assertThat(Sound.load(file, 2, Double.POSITIVE_INFINITY).seconds()).isEqualTo(1);
    assertThatThrownBy(() -> Sound.load(file, 2, 5))
        .hasMessageContainingAll(name, "lasts 3 s", "at most 1 s");
    assertThatThrownBy(() -> Sound.load(file, 1e30, 1))
        .hasMessageContainingAll("lasts 3 s", "cannot start");
    assertThatThrownBy(() -> Sound.load(file, -1, 1)).hasMessageContaining("0 s or later");
    assertThatThrownBy(() -> Sound.load(file, 0, Double.NaN)).hasMessageContaining("above 0");
  }

  @Test
  void absurdResamplingIsRefusedBeforeAnythingIsAllocated() {
    assertThatThrownBy(() -> Sound.of(new double[10], 768_000).resample(1))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContaining("factor of 4096");
    assertThatThrownBy(() -> new Resampler(1, 768_000).apply(new double[10_000]))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContaining("limit");
  }
}
