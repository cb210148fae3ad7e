package org.texturelab.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.plot.Axis;
import org.texturelab.plot.Figure;
import org.texturelab.testing.Outside;
import org.texturelab.testing.RecordingHost;
import org.texturelab.texture.Gap;
import org.texturelab.texture.Texture;

/** What ffprobe and metaflac see before and after a file is saved like another. */
class MetadataTest {
  @TempDir Path folder;

  private String run(String command) throws IOException, InterruptedException {
    Outside.program(command.substring(0, command.indexOf(' ')));
    Process process =
        new ProcessBuilder(command.split(" ", -1))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private void make(String options) throws IOException, InterruptedException {
    run("ffmpeg -v error -f lavfi -i anoisesrc=d=1:r=8000:a=0.1:seed=1 " + options);
  }

  private String probe(String file) throws IOException, InterruptedException {
    return run(
        "ffprobe -v error -show_chapters -show_entries format_tags:stream=channel_layout,codec_name "
            + file);
  }

  private List<String> copy(String from, String to) {
    try (var host = new RecordingHost()) {
      Sound.load(folder.resolve(from))
          .saveLike(folder.resolve(from).toString(), folder.resolve(to).toString());
      assertThat(Sound.load(folder.resolve(to))).isEqualTo(Sound.load(folder.resolve(from)));
      return host.notes;
    }
  }

  @Test
  void wavKeepsEveryChunkAndFlacNamesThem() throws Exception {
    make("-write_bext 1 -metadata time_reference=123456 -metadata title=odd a.wav");
    byte[] own = "guan\3\0\0\0abc\0".getBytes(StandardCharsets.ISO_8859_1);
    Files.write(folder.resolve("a.wav"), own, StandardOpenOption.APPEND);
    assertThat(copy("a.wav", "b.wav")).isEmpty();
    assertThat(probe("b.wav"))
        .contains("time_reference=123456", "title=odd")
        .isEqualTo(probe("a.wav"));
    assertThat(Files.readAllBytes(folder.resolve("b.wav"))).endsWith(own);
    assertThat(copy("a.wav", "b.flac")).singleElement().asString().contains("bext", "LIST", "guan");
  }

  @Test
  void flacKeepsItsTagsAndPictures() throws Exception {
    make("-sample_fmt s16 -metadata artist=nobody a.flac");
    Figure.of(Axis.time(), Axis.time()).save(folder.resolve("cover.png"), 20);
    run("metaflac --import-picture-from=cover.png a.flac");
    assertThat(copy("a.flac", "b.flac")).isEmpty();
    run("flac -t b.flac");
    assertThat(run("metaflac --export-tags-to=- b.flac"))
        .contains("nobody")
        .isEqualTo(run("metaflac --export-tags-to=- a.flac"));
    run("metaflac --export-picture-to=again.png b.flac");
    assertThat(folder.resolve("again.png")).hasSameBinaryContentAs(folder.resolve("cover.png"));
    assertThat(copy("a.flac", "b.wav"))
        .singleElement()
        .asString()
        .contains("the tags", "a picture");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.1", "4.0", "quad", "5.1"})
  void speakersSurviveBothFormats(String layout) throws Exception {
    make("-af aformat=channel_layouts=" + layout + " a.wav");
    Texture.fill(Sound.load(folder.resolve("a.wav")).excerpt(0, 0.9).gain(-1), new Gap(0.5, 0.002))
        .save(folder.resolve("b.flac"));
    Sound.load(folder.resolve("b.flac")).save(folder.resolve("c.wav"), SampleFormat.FLOAT_32);
    assertThat(List.of(probe("b.flac"), probe("c.wav")))
        .allMatch(text -> text.lines().anyMatch(("channel_layout=" + layout)::equals));
  }

  @Test
  void aChangeOfSampleFormatGetsANote() throws Exception {
    make("-fflags +bitexact -c:a pcm_u8 a.wav");
    assertThat(copy("a.wav", "b.wav"))
        .singleElement()
        .asString()
        .contains("holds 16-bit integers", "has 8-bit");
  }

  @Test
  void aHoleInTheTimestampsKeepsItsTime() throws Exception {
    make("-af asetpts=PTS+gte(T\\,0.5)/TB -c:a pcm_s16le a.mkv");
    try (var host = new RecordingHost()) {
      Sound sound = Sound.load(folder.resolve("a.mkv"));
      assertThat(sound.seconds()).isCloseTo(2, within(0.002));
      assertThat(sound.excerpt(0.7, 0.7).peak()).isZero();
      assertThat(host.notes).singleElement().asString().contains("holes");
    }
  }
}
