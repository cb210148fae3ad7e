package org.texturelab.listening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.dsp.Vectors;
import org.texturelab.notebook.Renderers;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.testing.RecordingHost;
import org.texturelab.testing.Signals;

/** The stimuli as a listener gets them, read back from the page. */
class TestPageTest {
  private static final Sound RAIN = Signals.noise(2, 16_000, 1).named("drizzle");
  private static final Sound LOUD = Signals.noise(1, 8_000, 2).gain(30).named("marginals");
  private static final Sound QUIET = Signals.sine(440, 1e-3, 1.5, 11_025).named("everything");

  @TempDir Path folder;

  @Test
  void clipsShareOneRateLengthAndLevel() throws IOException {
    List<Sound> clips = clips(ListeningTest.ratings().seconds(1).add(RAIN, LOUD, QUIET));

    assertThat(clips).hasSize(4).doesNotHaveDuplicates();
    for (Sound clip : clips) {
      assertThat(clip.sampleRate()).isEqualTo(8_000);
      assertThat(clip.length()).isEqualTo(8_000);
      assertThat(clip.rms()).isCloseTo(0.05, within(1e-4));
    }
  }

  @Test
  void aClipIsTheMiddleFourSecondsUnderTenMillisecondRamps() throws IOException {
    double[] source = Signals.noise(6, 8_000, 3).samples();
    var test = ListeningTest.identification().add(Sound.of(source, 8_000));
    double[] clip = clips(test.decoys("a", "b", "c", "d")).get(0).samples();

    double[] expected = Vectors.centre(Arrays.copyOfRange(source, 8_000, 40_000));
    for (int i = 0; i < 80; i++) {
      double halfHann = 0.5 - 0.5 * Math.cos(Math.PI * (i + 0.5) / 80);
      expected[i] *= halfHann;
      expected[expected.length - 1 - i] *= halfHann;
    }
    Vectors.scale(expected, 0.05 / Vectors.rms(expected));
    assertThat(clip).containsExactly(expected, within(1e-4));
  }

  @Test
  void aClickLowersEveryClipAndIsNotClipped() throws IOException {
    double[] click = new double[8_000];
    click[4_000] = 1;
    var clips = clips(ListeningTest.ratings().seconds(1).add(RAIN, Sound.of(click, 8_000)));

    assertThat(clips)
        .allSatisfy(
            clip -> assertThat(clip.rms()).isCloseTo(0.99 / Math.sqrt(8_000), within(1e-4)));
  }

  @Test
  void anOverlapWithTheHiddenExcerptIsNoted() {
    try (var host = new RecordingHost()) {
      ListeningTest.ratings().seconds(1).add(RAIN, QUIET);
      assertThat(host.notes).isEmpty();
      ListeningTest.ratings().seconds(1.25).add(RAIN, QUIET);
      assertThat(host.notes).singleElement().asString().contains("drizzle share 0.5 s");
    }
  }

  @Test
  void neitherTheSourceNorTheOrderOfClipsTellsTheConditions() {
    var empty = ListeningTest.ratings().seconds(1);
    String page = empty.add(RAIN, LOUD, QUIET).toHtml();

    assertThat(page + new String(blocks(page, "plan").get(0), StandardCharsets.ISO_8859_1))
        .doesNotContain("drizzle", "marginals", "everything", "original");
    assertThat(blocks(empty.add(RAIN, QUIET, LOUD).toHtml(), "clip"))
        .containsExactlyElementsOf(blocks(page, "clip"));
  }

  @Test
  void theIdFollowsTheContent() {
    var empty = ListeningTest.forcedChoice().seconds(1);
    var test = empty.add(RAIN, LOUD, QUIET);

    assertThat(empty.add(RAIN, LOUD, QUIET).toHtml()).isEqualTo(test.toHtml());
    assertThat(test.title("Week 3").id()).isEqualTo(test.id());
    assertThat(
            List.of(
                test.id(),
                test.seed(2).id(),
                empty.add(RAIN.reversed(), LOUD, QUIET).id(),
                empty.add(RAIN, LOUD.named("other"), QUIET).id()))
        .doesNotHaveDuplicates();
  }

  @Test
  void mistakesAreRefusedWithAWayOut() {
    var ratings = ListeningTest.ratings().seconds(1);
    var test = ratings.add(RAIN, LOUD);
    var fewNames = ListeningTest.identification().seconds(1).add(RAIN);

    assertRefused(() -> ratings.add(LOUD, QUIET), "needs 1.25 s");
    assertRefused(() -> ratings.add(RAIN, LOUD, LOUD), "Two versions");
    assertRefused(() -> ratings.add(RAIN, LOUD.named("original")), "rename");
    assertRefused(() -> ratings.add(RAIN, Sound.of(new double[8_000], 8_000)), "silent");
    assertRefused(() -> ListeningTest.forcedChoice().add(RAIN, LOUD), "from 2 to 11");
    assertRefused(() -> test.seconds(2), "before add");
    assertRefused(() -> test.save(folder.resolve("test.wav")), ".html");
    assertRefused(ratings::toHtml, "no sounds");
    assertRefused(fewNames::toHtml, "decoys");
    assertThat(Renderers.render(fewNames).bundle()).containsOnlyKeys("text/plain");
  }

  private static void assertRefused(Runnable mistake, String words) {
    assertThatThrownBy(mistake::run)
        .isInstanceOf(TextureLabException.class)
        .hasMessageContaining(words);
  }

  private List<Sound> clips(ListeningTest test) throws IOException {
    var clips = new ArrayList<Sound>();
    for (byte[] wav : blocks(test.toHtml(), "clip")) {
      clips.add(Sound.load(Files.write(folder.resolve("clip.wav"), wav)));
    }
    return clips;
  }

  private static List<byte[]> blocks(String page, String kind) {
    return Pattern.compile("class=\"" + kind + "\">([^<]*)<")
        .matcher(page)
        .results()
        .map(match -> Base64.getDecoder().decode(match.group(1)))
        .toList();
  }
}
