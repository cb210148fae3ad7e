package org.texturelab.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.testing.RecordingHost;

/** Formats that have no reader of ours. */
class ThroughFfmpegTest {
  @TempDir Path folder;

  private Path memo(double seconds) {
    return Programs.convert(Programs.source(folder, 2, seconds), "memo.m4a", "");
  }

  @ParameterizedTest
  @CsvSource({
    "a.m4a,''",
    "a.opus,''",
    "a.webm,''",
    "a.caf,''",
    "a.oga,-c:a flac",
    "a.ac3,-ar 32000",
    "a.ts,-c:a libmp3lame",
    "a.mp4,-f lavfi -i color=s=16x16:d=0.5 -c:v mpeg4"
  })
  void theSamplesAreFfmpegs(String name, String options) throws IOException {
    Path file = Programs.convert(Programs.source(folder, 2, 0.5), name, options);
    try (var host = new RecordingHost()) {
      assertThat(Programs.interleaved(Sound.load(file))).isEqualTo(Programs.decoded(file));
      assertThat(host.notes).isEmpty();
    }
  }

  @Test
  void anExcerptIsPartOfTheWholeAndNamesAreData() throws IOException {
    Path file = Files.move(memo(4), folder.resolve("-x %d 'y'.m4a"));
    assertThat(Sound.load(file, 0.7, 0.5).channels())
        .isDeepEqualTo(Sound.load(file).excerpt(0.7, 0.5).channels());
    assertThatThrownBy(() -> Sound.load(file, 9, 1)).hasMessageContaining("cannot start at 9 s");
  }

  @ParameterizedTest
  @CsvSource({"list.m4a", "list.m3u8", "list.ffconcat"})
  void aPlaylistOpensNothingElse(String name) throws IOException {
    Programs.convert(Programs.source(folder, 1, 0.5), "other.aac", "");
    for (String text :
        new String[] {
          "ffconcat version 1.0\nfile other.aac\n",
          "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\nother.aac\n#EXT-X-ENDLIST\n"
        }) {
      Path list = Files.writeString(folder.resolve(name), text);
      assertThatThrownBy(() -> Sound.load(list))
          .isInstanceOf(TextureLabException.class)
          .hasMessageContainingAll(name, "Nor does ffmpeg");
    }
  }

  @Test
  void aBrokenFileIsNamedWithItsFormat() throws IOException {
    Path file = memo(1);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 500));
    assertThatThrownBy(() -> Sound.load(file))
        .hasMessageContainingAll("memo.m4a", "M4A", "ffmpeg cannot decode it");
  }

  @Test
  void anInterruptLeavesNoProcess() {
    var stream = SoundStream.open(memo(8));
    try {
      assertThatThrownBy(() -> stream.forEach(piece -> Thread.currentThread().interrupt()))
          .isInstanceOf(CancelledException.class);
    } finally {
      Thread.interrupted();
    }
    assertThat(ProcessHandle.current().children())
        .noneMatch(child -> child.info().command().orElse("").endsWith("ffmpeg"));
  }

  @Test
  void withoutFfmpegTheMessageSaysHowToGetIt() throws IOException {
    Path file = Files.writeString(folder.resolve("memo.wav"), "....ftypM4A ");
    var builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Load.class.getName(),
            file.toString());
    builder.environment().put("PATH", folder.toString());
    byte[] output = builder.redirectErrorStream(true).start().getInputStream().readAllBytes();
    assertThat(new String(output, StandardCharsets.UTF_8))
        .contains("memo.wav", "M4A", "apt install ffmpeg");
  }

  /** Loads a file in a process of its own. */
  public static final class Load {
    private Load() {}

    public static void main(String[] arguments) {
      Sound.load(arguments[0]);
    }
  }
}
