package org.texturelab.app.ijava;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.testing.TextVariants;

class ScriptsTest {
  private static final String NOTEBOOK =
      """
      {"cells": [{"cell_type": "code", "source": ["var second =\\r\\n", " \\"é\\";"]}], "nbformat": 4}
      """;

  @TempDir Path folder;

  @Test
  void loadReadsFilesAsWindowsSavesThem() throws Exception {
    Files.writeString(folder.resolve("a.jsh"), "\uFEFFvar first =\r\n \"風\";\r\n");
    Files.writeString(
        folder.resolve("b.ipynb"), TextVariants.reordered(NOTEBOOK), StandardCharsets.UTF_16);
    try (var cells = new Cells(folder, Map.of())) {
      assertThat(cells.text("%load a.jsh b.ipynb\nfirst + second")).contains("風é");
    }
  }

  @Test
  @Timeout(120)
  void aDamagedNotebookIsReadOrRefusedByName() throws IOException {
    assertThat(TextVariants.refusals(NOTEBOOK, folder.resolve("a.ipynb"), 500, Scripts::code))
        .isNotEmpty()
        .allMatch(message -> message.contains("a.ipynb"));
  }
}
