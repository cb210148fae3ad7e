package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.testing.Outside;

/** Every tutorial and its answers, run from a copy so that saved files stay out of the project. */
@Timeout(600)
@OnlyInAFullBuild
class TutorialsTest {
  static final Path TUTORIALS = Outside.root().resolve("notebooks");
  private static final Path ANSWERS = TUTORIALS.resolve("answers");
  private static final Pattern SOUND = Pattern.compile("Examples\\.\\w+\\([^()]*\\)");

  private static final String CORE = "0[2347]-.*";

  @TempDir Path folder;

  static List<String> tutorials() throws IOException {
    return notebooksIn(TUTORIALS);
  }

  static List<String> answers() throws IOException {
    return notebooksIn(ANSWERS);
  }

  private static List<String> notebooksIn(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".ipynb"))
          .sorted()
          .toList();
    }
  }

  static Stream<Arguments> tutorialsAndRecordings() throws IOException {
    return tutorials().stream()
        .filter(name -> name.matches(CORE))
        .flatMap(
            name ->
                Stream.of("wild/cafe.wav", "awkward/memo.m4a")
                    .map(sound -> Arguments.of(name, sound)));
  }

  @ParameterizedTest
  @MethodSource("tutorials")
  void isKeptWithoutOutputsAndRuns(String name) throws IOException {
    Path notebook = copy(name);
    assertThat(Files.readString(notebook)).doesNotContain("\"output_type\"");
    if (name.matches("(06|08|11)-.*")) {
      Outside.onlyBeforeARelease();
    }
    assertRuns(notebook);
  }

  @ParameterizedTest
  @MethodSource("answers")
  void answersAreKeptWithoutOutputs(String name) throws IOException {
    assertThat(tutorials()).as("answers are named after their tutorial").contains(name);
    assertThat(Files.readString(ANSWERS.resolve(name))).doesNotContain("\"output_type\"");
  }

  /** Only those become pages of the site. */
  @Test
  void theContentsLinkToEveryTutorialAndNoLinkLeavesTheCourse() throws IOException {
    assertThat(linksIn("README.md")).containsExactlyElementsOf(tutorials());
    for (String name : tutorials()) {
      assertThat(linksIn(name)).as(name).isSubsetOf(tutorials());
    }
  }

  private static List<String> linksIn(String file) throws IOException {
    return Pattern.compile("]\\((?!https:|pictures/)([^)]+)\\)")
        .matcher(Files.readString(TUTORIALS.resolve(file)))
        .results()
        .map(link -> link.group(1))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("answers")
  void answersRun(String name) throws IOException {
    Outside.onlyBeforeARelease();
    String page = pageOf(Files.copy(ANSWERS.resolve(name), folder.resolve(name)));
    assertThat(page.contains("✗")).as("an answer fails its check").isFalse();
    assertThat(page.contains("✓")).as("has a check").isEqualTo(name.matches(CORE));
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("tutorialsAndRecordings")
  void runsOnARecordingWithItsFirstCellChanged(String name, String recording) throws IOException {
    Outside.onlyBeforeARelease();
    Files.copy(Outside.shared("recordings/" + recording), folder.resolve("mine.wav"));
    Path notebook = copy(name);
    JsonObject json = JsonParser.parseString(Files.readString(notebook)).getAsJsonObject();
    JsonObject first =
        json.getAsJsonArray("cells").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .filter(cell -> cell.get("cell_type").getAsString().equals("code"))
            .findFirst()
            .orElseThrow();
    String source = text(first.get("source")).replaceAll("//.*", "");
    assertThat(source).as("the first code cell names the sound").containsPattern(SOUND);
    first.addProperty("source", SOUND.matcher(source).replaceFirst("Sound.load(\"mine.wav\")"));

    assertRuns(Files.writeString(notebook, json.toString()));
  }

  private static String text(JsonElement source) {
    return source instanceof JsonArray lines
        ? lines.asList().stream().map(JsonElement::getAsString).collect(Collectors.joining())
        : source.getAsString();
  }

  private Path copy(String name) throws IOException {
    return Files.copy(TUTORIALS.resolve(name), folder.resolve(name));
  }

  private void assertRuns(Path notebook) throws IOException {
    assertThat(pageOf(notebook).contains("<audio")).as("has a player").isTrue();
  }

  /** Runs a notebook, which must succeed and typeset its equations, and returns its HTML. */
  private String pageOf(Path notebook) throws IOException {
    Outcome outcome = Outcome.of("run", notebook, "-o", folder.resolve("report")).succeeded();
    String page = Files.readString(Path.of(outcome.out().strip()));
    assertThat(
            Pattern.compile("<code class=\"bad-tex\".*?</code>", Pattern.DOTALL)
                .matcher(page)
                .results()
                .map(MatchResult::group))
        .as("equations that were not typeset")
        .isEmpty();
    return page;
  }
}
