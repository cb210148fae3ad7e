package org.texturelab.sound;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.testing.Outside;
import org.texturelab.testing.RecordingHost;

/** FLAC and Ogg files that are joined, padded, broken off, or one piece of a longer take. */
class JoinedFilesTest {
  @TempDir Path folder;
  private final RecordingHost host = new RecordingHost();

  @AfterEach
  void restoreHost() {
    host.close();
  }

  @Test
  void joinedFlacFilesAreReadInTurnWhateverTheirDepthAndPadding() throws IOException {
    Path source = Programs.source(folder, 2, 6);
    Path first = Programs.convert(source, "a.flac", "");
    Path second = Programs.convert(source, "b.flac", "-af areverse -sample_fmt s32");
    Path file =
        join(bytes(first), bytes(second), new byte[300_000], bytes(first), new byte[99_999]);
    double[] once = Programs.decoded(first);
    assertReads(file, concat(concat(once, Programs.decoded(second)), once));
    assertThat(host.notes).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-ar 16000", "-ac 1"})
  void aChangeInFlacEndsTheSoundWithANote(String change) throws IOException {
    Path source = Programs.source(folder, 2, 1);
    Path first = Programs.convert(source, "a.flac", "");
    byte[] second = bytes(Programs.convert(source, "b.flac", change));
    for (int from : new int[] {0, 4}) { // with the second header, and without
      host.notes.clear();
      Path file = join(bytes(first), Arrays.copyOfRange(second, from, second.length));
      assertThat(Programs.interleaved(Sound.load(file))).isEqualTo(Programs.decoded(first));
      assertThat(host.notes).singleElement().asString().contains("changes its rate or channels");
    }
  }

  @Test
  void laterPiecesOfATakeAreWhole() throws IOException {
    Programs.convert(Programs.source(folder, 2, 15), "%d.flac", "-f segment -segment_time 5");
    for (String name : List.of("1.flac", "2.flac")) {
      assertReads(folder.resolve(name), Programs.decoded(folder.resolve(name)));
    }
    assertThat(host.notes).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"left_side", "right_side", "mid_side", "indep -lpc_type fixed"})
  void everyStereoCodingOfFlacIsExact(String mode) throws IOException {
    Path source = Programs.source(folder, 2, 1);
    assertReads(Programs.convert(source, "a.flac", "-ch_mode " + mode), Programs.decoded(source));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.6, 0.99})
  void anOggStreamFollowsOneThatBreaksOff(double share) throws IOException {
    byte[] whole = bytes(Programs.convert(Programs.source(folder, 2, 4), "a.ogg", ""));
    Path second = Programs.convert(Programs.source(folder, 2, 0.1), "b.ogg", "");
    byte[] cut = Arrays.copyOf(whole, (int) (share * whole.length));
    double[] start = share < 0.1 ? new double[0] : Programs.interleaved(Sound.load(join(cut)));
    host.notes.clear();
    assertThat(Programs.interleaved(Sound.load(join(cut, bytes(second)))))
        .isEqualTo(concat(start, Programs.interleaved(Sound.load(second))));
    assertThat(host.notes).singleElement().asString().contains("some of its sound is lost");
  }

  @Test
  void awkwardRecordings() throws IOException {
    for (String name : List.of("segment1.flac", "flac-subset-63.flac")) {
      Path file = Files.copy(awkward(name), folder.resolve(name));
      Path wav = folder.resolve(name + ".wav");
      Programs.run(
          List.of(
              Outside.program("flac").toString(), "-sd", "-o", wav.toString(), file.toString()));
      assertReads(file, Programs.interleaved(Sound.load(wav)));
    }
    assertThat(host.notes).isEmpty();
    assertThat(Sound.load(awkward("chained-no-eos.ogg")).length()).isBetween(203_000, 205_000);
  }

  private static Path awkward(String name) {
    return Outside.shared("recordings/awkward/" + name);
  }

  /** The whole file, and excerpts from all along it. */
  private static void assertReads(Path file, double[] expected) {
    Sound whole = Sound.load(file);
    assertThat(Arrays.mismatch(Programs.interleaved(whole), expected)).isEqualTo(-1);
    double rate = whole.sampleRate();
    int length = whole.length() / 10;
    int channels = whole.channelCount();
    for (int from = 1; from + length < whole.length(); from += length) {
      assertThat(Programs.interleaved(Sound.load(file, from / rate, length / rate)))
          .isEqualTo(Arrays.copyOfRange(expected, from * channels, (from + length) * channels));
    }
  }

  private Path join(byte[]... parts) throws IOException {
    var all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return Files.write(folder.resolve("joined"), all.toByteArray());
  }

  private static byte[] bytes(Path file) throws IOException {
    return Files.readAllBytes(file);
  }

  private static double[] concat(double[] first, double[] second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }
}
