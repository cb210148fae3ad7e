package org.texturelab.app.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.examples.Examples;
import org.texturelab.notebook.Display;
import org.texturelab.sound.Sound;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.testing.Outside;

/** The Java in the README and the manual runs as it is written. */
@OnlyInAFullBuild
class ManualTest {
  private static final Pattern JAVA_BLOCK = Pattern.compile("(?ms)^```java\\R(.*?)^```");

  private static final Pattern JAVADOC_EXAMPLE =
      Pattern.compile("(?s)<pre>\\{@code(.*?)}[\\s*]*</pre>");

  /** The variables that an example in the Javadoc may take for granted. */
  private static final String JAVADOC_NAMES =
      "Sound rain, fire, flute, residual, synthetic, noise; Texture texture, other; Spectrum psd; Table table; double[] hz, dB; {}";

  /** What any page may take for granted, whatever the page before did with these names. */
  private static final Cell PRELUDE =
      new Cell("prelude", "var rain = Examples.rain(2, 1); var fire = Examples.fire(2, 1); {}");

  @TempDir Path folder;

  @Test
  void everyJavaBlockRuns() throws IOException, CellFailure {
    writeSounds();
    var failures = new ArrayList<String>();
    int count = 0;
    try (var evaluator = new Evaluator(new Discarded(), folder)) {
      for (Path page : pages()) {
        List<Cell> blocks = blocks(page);
        if (!blocks.isEmpty()) {
          evaluator.evaluate(PRELUDE);
        }
        for (Cell block : blocks) {
          count++;
          try {
            evaluator.evaluate(block);
          } catch (CellFailure failure) {
            failures.add(String.join("\n", failure.report()));
          }
        }
      }
    }
    assertThat(failures).isEmpty();
    assertThat(count).as("blocks found").isGreaterThan(10);
    assertThat(folder.resolve("rain.svg")).as("the README's figure").isNotEmptyFile();
  }

  /** Each example is the body of a method, so it is compiled and never run. */
  @Test
  void everyExampleInTheJavadocCompiles() throws IOException, CellFailure {
    var failures = new ArrayList<String>();
    int count = 0;
    try (var evaluator = new Evaluator(new Discarded(), folder);
        Stream<Path> files = Files.walk(Outside.root().resolve("src/main/java"))) {
      evaluator.evaluate(new Cell("names", JAVADOC_NAMES));
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        for (MatchResult example :
            JAVADOC_EXAMPLE.matcher(Files.readString(file)).results().toList()) {
          String code = example.group(1).replaceAll("(?m)^\\s*\\*", "");
          try {
            evaluator.evaluate(
                new Cell(
                    file.getFileName().toString(),
                    "Runnable example" + count++ + " = () -> {" + code + "\n;};"));
          } catch (CellFailure failure) {
            failures.add(String.join("\n", failure.report()));
          }
        }
      }
    }
    assertThat(failures).isEmpty();
    assertThat(count).as("examples found").isGreaterThan(40);
  }

  /** Files are read by content, so a WAV file can stand in under any name. */
  private void writeSounds() throws IOException {
    Examples.rain(2, 1).save(folder.resolve("rain.wav"));
    Examples.flute(1, 1).save(folder.resolve("flute.wav"));
    for (int seed = 1; seed <= 2; seed++) {
      Examples.rain(1, seed).save(folder.resolve("recordings/rain/" + seed + ".wav"));
      Examples.fire(1, seed).save(folder.resolve("recordings/fire/" + seed + ".wav"));
    }
    Files.createDirectory(folder.resolve("field"));
    Files.copy(folder.resolve("rain.wav"), folder.resolve("field/light rain.flac"));
    // Over half an hour, at a rate that keeps it small.
    Sound.of(Examples.pinkNoise(2, 1).samples(), 20).save(folder.resolve("dawn.wav"));
    Files.copy(folder.resolve("dawn.wav"), folder.resolve("dawn.mp3"));
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Outside.root().resolve("docs"))) {
      return Stream.concat(
              Stream.of(Outside.root().resolve("README.md")),
              files.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  private static List<Cell> blocks(Path page) throws IOException {
    String text = Files.readString(page);
    return JAVA_BLOCK
        .matcher(text)
        .results()
        .map(
            block -> {
              long line = text.substring(0, block.start(1)).lines().count();
              return new Cell(page.getFileName() + ", block at line " + line, block.group(1));
            })
        .toList();
  }

  private static final class Discarded implements CellOutput {
    @Override
    public void print(Channel channel, String text) {}

    @Override
    public void show(Display display) {}

    @Override
    public void show(String id, Display display) {}

    @Override
    public void update(String id, Display display) {}
  }
}
