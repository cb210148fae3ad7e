package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.examples.Examples;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.Statistic;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.texture.Texture;

/** One seed gives one file, whatever the number of threads and whichever the JDK. */
@Timeout(600)
@OnlyInAFullBuild
class SameBytesTest {
  private static final String OTHER_JDK = "TEXTURELAB_OTHER_JDK";
  private static final Pattern VERSION = Pattern.compile("(?m)^JAVA_VERSION=\"(\\d+)");
  private static final int OLDEST_JDK = 17;

  /** Between them these bring in every class that is imposed by default. */
  private static final List<Sound> JOINT =
      List.of(
          Examples.clock(2, 1),
          Sound.of(
              new double[][] {Examples.windChimes(2, 1).samples(), Examples.fire(2, 1).samples()},
              20_000));

  @TempDir Path folder;

  static Stream<Arguments> methodsAndSounds() {
    return Stream.concat(
        JOINT.stream().map(sound -> Arguments.of("joint", sound)),
        Stream.of(
            Arguments.of("kim-smith", Examples.stream(1.5, 1)),
            Arguments.of("mcdermott-simoncelli", Examples.stream(1.5, 1))));
  }

  @Test
  void theSoundsBringInEveryClassThatIsImposedByDefault() {
    var classes = EnumSet.noneOf(Statistic.class);
    for (Sound sound : JOINT) {
      var texture = Texture.of(Sound.load(input(sound)), ModelSettings.standard().withStereo(true));
      classes.addAll(texture.statistics().relevant());
      classes.addAll(texture.channel(texture.channelCount() - 1).statistics().relevant());
    }
    assertThat(classes)
        .containsAll(
            EnumSet.complementOf(
                EnumSet.of(
                    Statistic.HISTOGRAM,
                    Statistic.VARIATION,
                    Statistic.ASYMMETRY,
                    Statistic.PITCH)));
  }

  private Path input(Sound sound) {
    Path file = folder.resolve("in.wav");
    sound.resample(44_100).save(file);
    return file;
  }

  @ParameterizedTest
  @MethodSource("methodsAndSounds")
  void onOneTwoAndFourThreadsAndUnderAnotherJdk(String method, Sound sound) throws Exception {
    input(sound);
    for (int threads : List.of(1, 2, 4)) {
      Outcome.of(synth(method, threads, threads + ".wav").toArray()).succeeded();
      assertThat(folder.resolve(threads + ".wav")).hasSameBinaryContentAs(folder.resolve("1.wav"));
    }

    // Not Outside.need: even a build that requires everything may have only one JDK.
    Optional<Path> other = otherJdk();
    assumeTrue(
        other.isPresent(), "the threads agree, but there is no second JDK; set " + OTHER_JDK);
    Stream<Object> java =
        Stream.of(
            other.orElseThrow().resolve("bin/java"),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    Outcome.ofProgram(folder, Map.of(), Stream.concat(java, synth(method, 2, "jdk.wav")).toArray())
        .succeeded();
    assertThat(folder.resolve("jdk.wav")).hasSameBinaryContentAs(folder.resolve("1.wav"));
  }

  private Stream<Object> synth(String method, int threads, String output) {
    return Stream.of(
        "synth",
        folder.resolve("in.wav"),
        "--output=" + folder.resolve(output),
        "--method=" + method,
        "--threads=" + threads,
        "--stereo=" + method.equals("joint"),
        "--seconds=0.6",
        "--seed=7");
  }

  /** The one that is named, or else the newest of another version beside the running one. */
  private static Optional<Path> otherJdk() throws IOException {
    String named = System.getenv(OTHER_JDK);
    if (named != null && !named.isEmpty()) {
      return Optional.of(Path.of(named));
    }
    try (Stream<Path> homes = Files.list(Path.of(System.getProperty("java.home"), ".."))) {
      return homes
          .filter(home -> Files.isExecutable(home.resolve("bin/java")))
          .filter(home -> version(home) >= OLDEST_JDK)
          .filter(home -> version(home) != Runtime.version().feature())
          .max(Comparator.comparingInt(SameBytesTest::version));
    }
  }

  /** The feature version, or 0 if the folder does not tell. */
  private static int version(Path home) {
    try {
      var found = VERSION.matcher(Files.readString(home.resolve("release")));
      return found.find() ? Integer.parseInt(found.group(1)) : 0;
    } catch (IOException unreadable) {
      return 0;
    }
  }
}
