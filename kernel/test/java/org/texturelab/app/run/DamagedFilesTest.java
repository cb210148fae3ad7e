package org.texturelab.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.testing.TextVariants;

@Timeout(120)
class DamagedFilesTest {
  private static final String NOTEBOOK =
      """
      {"cells": [
        {"cell_type": "markdown", "metadata": {}, "source": "# 風鈴"},
        {"cell_type": "code", "metadata": {"tags": ["parameters"]}, "outputs": [],
         "source": ["int a = 1;\\n", "a + 1"]}],
       "metadata": {}, "nbformat": 4, "nbformat_minor": 4}
      """;
  private static final Manifest MANIFEST =
      new Manifest(
          "1",
          "17",
          Optional.of("7.1"),
          Map.of("a.ipynb", "00"),
          Map.of("a", "2"),
          true,
          Map.of("in.wav", "01"),
          Map.of("out.wav", "02"),
          Map.of("old.wav", "03"));

  @TempDir Path folder;

  @Test
  void aNotebookIsTheSameHoweverItWasSaved() throws IOException {
    Path file = folder.resolve("a.ipynb");
    var blocks =
        List.of(
            new Document.Block("markdown", "# 風鈴", List.of(), Map.of()),
            new Document.Block("code", "int a = 1;\na + 1", List.of("parameters"), Map.of()));
    for (byte[] bytes : TextVariants.encodings(NOTEBOOK)) {
      assertThat(Document.read(Files.write(file, bytes)).blocks()).isEqualTo(blocks);
    }
    assertThat(Document.read(Files.writeString(file, TextVariants.reordered(NOTEBOOK))).blocks())
        .isEqualTo(blocks);
  }

  @Test
  void aScriptIsTheSameHoweverItWasSaved() throws IOException {
    String script = "var name = \"風鈴\";\nname\n";
    for (byte[] bytes : TextVariants.encodings(script)) {
      assertThat(
              Document.read(Files.write(folder.resolve("a.jsh"), bytes)).blocks().get(0).source())
          .isEqualTo(script);
    }
  }

  @Test
  void aManifestIsTheSameHoweverItWasSaved() throws IOException {
    for (byte[] bytes : TextVariants.encodings(TextVariants.reordered(MANIFEST.json()))) {
      assertThat(Manifest.load(Files.write(folder.resolve("m.json"), bytes))).contains(MANIFEST);
    }
  }

  @Test
  void aDamagedNotebookIsReadOrRefusedByName() throws IOException {
    assertThat(TextVariants.refusals(NOTEBOOK, folder.resolve("a.ipynb"), 500, Document::read))
        .isNotEmpty()
        .allMatch(message -> message.contains("a.ipynb"));
  }

  @Test
  void aDamagedManifestIsReadOrCountsAsNone() throws IOException {
    var results = new ArrayList<Optional<Manifest>>();
    assertThat(
            TextVariants.refusals(
                MANIFEST.json(),
                folder.resolve("m.json"),
                500,
                file -> results.add(Manifest.load(file))))
        .isEmpty();
    assertThat(results).anyMatch(Optional::isEmpty).anyMatch(Optional::isPresent);
  }
}
