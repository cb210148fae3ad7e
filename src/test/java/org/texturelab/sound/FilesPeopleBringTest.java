package org.texturelab.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.testing.RecordingHost;
import org.texturelab.testing.Signals;
import org.texturelab.texture.Texture;

class FilesPeopleBringTest {
  private static final int DATA_CHUNK = 36;

  @TempDir Path folder;
  private final RecordingHost host = new RecordingHost();
  private final byte[] wav = Signals.noise(0.5, 8000, 1).toWav(SampleFormat.PCM_16);

  @AfterEach
  void restoreHost() {
    host.close();
  }

  private Sound load(String name, byte[] bytes) throws IOException {
    return Sound.load(Files.write(folder.resolve(name), bytes));
  }

  @ParameterizedTest
  @ValueSource(strings = {"LIST\4\0\0\0INFO", "bext\3\0\0\0odd\0", "note\3\0\0\0odd"})
  void otherChunksAreNoPartOfTheSound(String chunk) throws IOException {
    var bytes = new ByteArrayOutputStream();
    bytes.write(wav, 0, DATA_CHUNK);
    bytes.write(chunk.getBytes(StandardCharsets.ISO_8859_1));
    bytes.write(wav, DATA_CHUNK, wav.length - DATA_CHUNK);
    bytes.write(chunk.getBytes(StandardCharsets.ISO_8859_1));
    assertThat(load("chunks.wav", bytes.toByteArray())).isEqualTo(load("plain.wav", wav));
    assertThat(host.notes).isEmpty();
  }

  @Test
  void theSizeOfRf64IsInItsDs64Chunk() throws IOException {
    Path source = Programs.source(folder, 1, 0.1);
    Path file = Programs.convert(source, "a.wav", "-rf64 always");
    Files.writeString(file, "LIST\4\0\0\0INFO", StandardOpenOption.APPEND);
    assertThat(Sound.load(file)).isEqualTo(Sound.load(source));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, -1})
  void aSizeNeverFilledInMeansToTheEnd(int size) throws IOException {
    Sound plain = load("plain.wav", wav);
    ByteBuffer.wrap(wav).putInt(4, size).putInt(DATA_CHUNK + 4, size);
    assertThat(load("piped.wav", wav)).isEqualTo(plain);
    assertThat(host.notes).isEmpty();
  }

  /** The ranges of what is left are regression bounds. */
  @ParameterizedTest
  @ValueSource(strings = {"a.wav", "a.aiff", "a.flac", "a.ogg", "a.mp3"})
  void whatIsCutShortOrDamagedIsReadWithANote(String name) throws IOException {
    Path file = Programs.convert(Programs.source(folder, 1, 5), name, "");
    Sound whole = Sound.load(file);
    byte[] bytes = Files.readAllBytes(file);
    Sound cut = load(name, Arrays.copyOf(bytes, bytes.length * 3 / 4));
    assertThat(cut.seconds()).isBetween(2.0, 4.0);
    assertThat(cut).isEqualTo(whole.excerpt(0, cut.seconds()));
    assertThat(host.notes).singleElement().asString().contains(name, "cut short");
    if (!Set.of("a.wav", "a.aiff").contains(name)) { // plain samples cannot show damage
      Arrays.fill(bytes, bytes.length / 2, bytes.length / 2 + 500, (byte) 0x55);
      assertThat(load(name, bytes).seconds()).isBetween(2.9, 5.1);
      assertThat(host.notes).last().asString().contains(name, "damaged");
    }
  }

  @Test
  void anMp3IsReadByContentPastTagsAndCoverArt() throws IOException {
    Path source = Programs.source(folder, 2, 1);
    Sound plain = Sound.load(Programs.convert(source, "plain.mp3", "-id3v2_version 0"));
    Path tagged =
        Programs.convert(
            source,
            "tagged.mp3",
            "-f lavfi -i testsrc=size=640x480:rate=1:duration=1 -map 0 -map 1 -c:v mjpeg -write_id3v1 1 -metadata title=Rain");
    assertThat(Files.readString(tagged, StandardCharsets.ISO_8859_1)).contains("APIC", "TAGRain");
    Sound loaded = load("RAIN.WAV", Files.readAllBytes(tagged));
    assertThat(loaded).isEqualTo(plain);
    assertThat(loaded.name()).isEqualTo("RAIN");
    assertThat(host.notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0,silent", "-1,opposite phase"})
  void awkwardStereoKeepsItsSound(double right, String note) throws IOException {
    double[] left = load("plain.wav", wav).samples();
    Sound stereo = Sound.of(new double[][] {left, Vectors.scale(left.clone(), right)}, 8000);
    assertThat(load("stereo.wav", stereo.toWav(SampleFormat.PCM_16)).samples()).isEqualTo(left);
    assertThat(host.notes).singleElement().asString().contains(note);
  }

  @Test
  void anOffsetDoesNotSwampTheLowestBand() throws IOException {
    Sound clean = Signals.noise(1.5, 44_100, 1).gain(-20);
    Sound offset = Sound.of(Arrays.stream(clean.samples()).map(x -> x + 0.4).toArray(), 44_100);
    double expected = Statistics.of(clean).values(Statistic.POWER)[0];
    assertThat(
            Statistics.of(load("dc.wav", offset.toWav(SampleFormat.FLOAT_32)))
                .values(Statistic.POWER)[0])
        .isCloseTo(expected, withinPercentage(1));
  }

  @Test
  void theFileAndTheCauseAreNamed() {
    byte[] floats = Signals.noise(0.1, 8000, 1).toWav(SampleFormat.FLOAT_32);
    ByteBuffer.wrap(floats).order(ByteOrder.LITTLE_ENDIAN).putFloat(floats.length - 4, Float.NaN);
    assertThatThrownBy(() -> load("nan.wav", floats))
        .hasMessageContainingAll("nan.wav", "sample 799 is NaN");
    assertThatThrownBy(() -> Sound.load(folder))
        .hasMessageContainingAll(folder.toString(), "is a folder");
    assertThatThrownBy(() -> Sound.load(folder.resolve("gone.wav")))
        .hasMessageContainingAll("gone.wav", "no such file");
  }

  @Test
  void silenceAndAMomentLoadButMakeNoTexture() throws IOException {
    Sound zeros = load("zeros.wav", Sound.of(new double[16_000], 8000).toWav(SampleFormat.PCM_16));
    Sound moment = load("moment.wav", Signals.noise(0.05, 8000, 1).toWav(SampleFormat.PCM_16));
    assertThatThrownBy(() -> Texture.of(zeros)).hasMessageContaining("zeros is silent");
    assertThatThrownBy(() -> Texture.of(moment)).hasMessageContaining("at least 1 s");
  }

  @ParameterizedTest
  @ValueSource(strings = {"light rain", "雨 дождь مطر é 🌧"})
  void aPathMayHaveATildeSpacesAndAnyScript(String name) throws IOException {
    String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
    org.junit.jupiter.api.Assumptions.assumeTrue(
        java.nio.charset.Charset.forName(encoding).newEncoder().canEncode(name));
    Sound plain = load(name + ".wav", wav);
    String home = System.setProperty("user.home", folder.toString());
    try {
      assertThat(Sound.load("~/" + name + ".wav", 0, Double.POSITIVE_INFINITY)).isEqualTo(plain);
      assertThat(Sound.load("~/" + name + ".wav").name()).isEqualTo(name);
    } finally {
      System.setProperty("user.home", home);
    }
  }
}
