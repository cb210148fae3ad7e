package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.sound.Sound;

@Timeout(300)
class ScriptTest {
  private static final String TONES =
      """
      int count = 2;
      var tone = Sound.load("in.wav");
      for (int i = 0; i < count; i++) show(play(tone));
      tone.excerpt(0, 0.1 * count).save("saved.wav");
      Sound.load("saved.wav").seconds()
      """;

  @TempDir Path folder;

  @Test
  void aValueIsDataAndAnErrorHasItsFileAndLine() throws IOException {
    Path script =
        write("s.jsh", "Path file;\nvar text =\n  \"\";\nFiles.writeString(file, text);\n1 / 0");
    String text = "\"; nope(); // \\u0022 \\ $1 a=b\n%jars 風鈴";
    Path file = folder.resolve("text.txt");
    Outcome outcome = run(script, "-p", "text=" + text, "-p", "file=" + file);

    assertThat(Files.readString(file)).isEqualTo(text);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).startsWith("texturelab: " + script + ", line 5");
  }

  @Test
  void onlyTheTaggedCellOfANotebookHasParameters() throws IOException {
    Path notebook = Notebooks.write(folder.resolve("n.ipynb"), "var n = 1;", "int m = 2;\nn * m");
    assertThat(run(notebook, "-p", "n=21").err()).contains("tagged \"parameters\"");
    Files.writeString(
        notebook,
        Files.readString(notebook)
            .replaceFirst("\"metadata\":\\{}", "\"metadata\":{\"tags\":[\"parameters\"]}"));
    for (String wrong : List.of("m=3", "n=1+1", "n")) {
      assertThat(run(notebook, "-p", wrong).status()).as(wrong).isEqualTo(2);
    }
    assertThat(folder.resolve("out")).doesNotExist();

    run(notebook, "-p", "n=21").succeeded();
    assertThat(Notebooks.outputs(folder.resolve("out/n.ipynb"), 1)).contains("\"42\"");
  }

  @Test
  void theManifestHasEveryDigestAndACheckChangesNothing() throws Exception {
    Path script = tones();
    run(script, "--check").refused("no manifest");
    run(script, "-p", "count=1").succeeded();
    String text = Files.readString(folder.resolve("out/s.manifest.json"));
    JsonObject manifest = JsonParser.parseString(text).getAsJsonObject();
    assertThat(text).doesNotContain(folder.toString()).contains("\"count\": \"1\"");
    assertThat(manifest.get("jdk").getAsString()).contains(System.getProperty("java.version"));
    assertThat(manifest.getAsJsonObject("read").get("in.wav").getAsString())
        .isEqualTo(digest(folder.resolve("in.wav")));
    Map<String, JsonElement> written = manifest.getAsJsonObject("written").asMap();
    assertThat(written).containsKeys("saved.wav", "<output>/s.html", "<output>/s.ipynb");
    for (var file : written.entrySet()) {
      assertThat(file.getValue().getAsString())
          .isEqualTo(digest(folder.resolve(file.getKey().replace("<output>", "out"))));
    }

    Files.delete(folder.resolve("saved.wav"));
    assertThat(run(script, "--check").out().strip())
        .isEqualTo(folder.resolve("saved.wav") + " is missing");
    run(script, "-p", "count=1").succeeded();
    Map<Path, String> before = snapshot();
    assertThat(run(script, "--check").succeeded().out()).contains("the same");
    Outcome other = run(script, "--check", "-p", "count=2");
    assertThat(other.status()).isEqualTo(1);
    assertThat(other.out()).contains("saved.wav differs", "s.html differs", ".wav is new");
    assertThat(other.err()).contains("The parameter count");
    assertThat(snapshot()).isEqualTo(before);
  }

  @Test
  void onlyTheUnchangedFilesOfAnEarlierRunAreRemovedAndNotByAFailure() throws Exception {
    Path script = tones();
    run(script, "-p", "count=3").succeeded();
    List<Path> sounds =
        snapshot().keySet().stream()
            .filter(
                file -> file.startsWith(folder.resolve("out")) && file.toString().endsWith(".wav"))
            .toList();
    assertThat(sounds).hasSize(3);
    Files.writeString(sounds.get(0), "edited");
    Path notes = write("out/s/notes.txt", "mine");

    assertThat(run(write("s.jsh", "nope()")).status()).isEqualTo(1);
    assertThat(sounds).allMatch(Files::exists);
    assertThat(run(write("s.jsh", "1")).succeeded().err()).contains("so it is kept");
    assertThat(sounds).filteredOn(Files::exists).containsExactly(sounds.get(0));
    assertThat(List.of(notes, folder.resolve("saved.wav"))).allMatch(Files::exists);
  }

  @Test
  void aManifestCannotRemoveAFileOutsideTheOutputFolder() throws Exception {
    Path mine = write("mine.txt", "mine");
    write(
        "out/s.manifest.json",
        """
        {"texturelab": "1", "jdk": "17", "source": {}, "parameters": {}, "complete": true,
         "read": {}, "written": {"<output>/../mine.txt": "X", "<output>/link/mine.txt": "X"}}
        """
            .replace("X", digest(mine)));
    Files.createSymbolicLink(folder.resolve("out/link"), folder);
    run(write("s.jsh", "1")).succeeded();
    assertThat(mine).hasContent("mine");
  }

  @Test
  void anEndlessCellMeetsTheTimeLimit() throws IOException {
    Path script = write("s.jsh", "while (true) {}");
    assertThat(run(script, "--timeout", "0").status()).isEqualTo(2);
    Outcome outcome = run(script, "--timeout", "0.5");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("s.jsh, line 1", "Timeout", "0.5 s");
    assertThat(Notebooks.outputs(folder.resolve("out/s.ipynb"), 0)).contains("Timeout");
  }

  @Test
  void severalDocumentsGetAnIndexThatReplacesNoOtherPage() throws IOException {
    Notebooks.write(folder.resolve("a #1.ipynb"), "# Rain & <b>");
    write("b.jsh", "int n = 1;");
    Path index = folder.resolve("out/index.html");
    assertThat(run(folder, "-p", "n=2").succeeded().out().lines()).endsWith(index.toString());
    assertThat(Files.readString(index))
        .contains("href=\"a%20%231.html\">Rain &amp; &lt;b&gt;", "href=\"b.html\"");

    Files.writeString(index, "mine");
    assertThat(run(folder).succeeded().err()).contains("No index");
    assertThat(index).hasContent("mine");
  }

  @Test
  void aReadmeThatLinksToNotebooksIsTheirIndexAndTheLinksLeadToPages() throws IOException {
    Notebooks.write(
        folder.resolve("a.ipynb"),
        "# First\n[on](b.ipynb#cell-1) [web](https://example.org/c.ipynb)");
    Notebooks.write(folder.resolve("b.ipynb"), "# Second");
    Path index = folder.resolve("out/index.html");
    write("README.md", "Private notes");
    run(folder).succeeded();
    assertThat(Files.readString(index)).doesNotContain("Private");
    write("README.md", "# Our course\n[Start](a.ipynb)");
    run(folder).succeeded();
    assertThat(Files.readString(index))
        .containsSubsequence("Our course", "href=\"a.html\">Start", "href=\"b.html\">Second")
        .containsOnlyOnce("a.html");
    assertThat(Files.readString(folder.resolve("out/a.html")))
        .contains("href=\"b.html#cell-1\"", "href=\"https://example.org/c.ipynb\"");
  }

  private Path tones() throws IOException {
    double[] samples = IntStream.range(0, 4000).mapToDouble(i -> StrictMath.sin(i) / 2).toArray();
    Sound.of(samples, 8000).save(folder.resolve("in.wav"));
    return write("s.jsh", TONES);
  }

  private Outcome run(Object... arguments) {
    return Outcome.of(
        Stream.concat(Stream.of("run", "-o", folder.resolve("out")), Stream.of(arguments))
            .toArray());
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Map<Path, String> snapshot() throws Exception {
    var digests = new TreeMap<Path, String>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        digests.put(file, digest(file));
      }
    }
    return digests;
  }

  private static String digest(Path file) throws Exception {
    return HexFormat.of()
        .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
  }
}
