package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What {@code run} makes of a cell's tags and attachments. */
@Timeout(120)
class CellMetadataTest {
  @TempDir Path folder;

  @Test
  void taggedCellsMayFailOrAreSkipped() throws IOException {
    Path notebook =
        Notebooks.write(
            folder.resolve("a.ipynb"), "int n = 0;", "n = 5;", "1 / n", "nope", "n + 42");
    tag(notebook, 0, "parameters", "raises-exception");
    tag(notebook, 1, "skip-execution");
    tag(notebook, 2, "raises-exception");
    tag(notebook, 3, "raises-exception");
    Outcome.of("run", notebook, "-o", folder.resolve("out")).succeeded();

    Path executed = folder.resolve("out/a.ipynb");
    assertThat(cell(read(executed), 1).get("execution_count").isJsonNull()).isTrue();
    assertThat(Notebooks.outputs(executed, 2)).contains("\"ename\":\"ArithmeticException\"");
    assertThat(Notebooks.outputs(executed, 3)).contains("\"ename\":\"CompileError\"");
    assertThat(Notebooks.outputs(executed, 4)).contains("\"text/plain\":\"42\"");
    assertThat(folder.resolve("out/a.html")).content().contains("/ by zero");
    Outcome.of("run", notebook, "-o", folder.resolve("out"), "--check").succeeded();
  }

  @Test
  void aCellThatMayFailIsStillHeldToTheTimeLimit() throws IOException {
    Path notebook = Notebooks.write(folder.resolve("a.ipynb"), "while (true) {}");
    tag(notebook, 0, "raises-exception");
    Outcome outcome = Outcome.of("run", notebook, "-o", folder.resolve("out"), "--timeout", 0.2);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("Timeout");
  }

  @Test
  void attachmentsStayInTheNotebookAndShowInThePage() throws IOException {
    Path notebook =
        Notebooks.write(
            folder.resolve("a.ipynb"),
            """
            # Pictures
            ![pasted](attachment:a%20b+c.png) <img width=9 src='attachment:100%.gif'>
            ![damaged](attachment:bad.png) ![absent](attachment:no.png) `attachment:100%.gif`

            <img src="attachment:d.svg">
            """);
    JsonElement attachments =
        JsonParser.parseString(
            """
            {"a b+c.png": {"text/plain": "a", "image/png": ["AAAA\\n", "BBBB"]},
             "100%.gif": {"image/gif": "CCCC"},
             "d.svg": {"image/svg+xml": "<svg/>"},
             "bad.png": {"image/png": "\\"><b>"}, "empty": null}
            """);
    set(notebook, 0, "attachments", attachments);
    Outcome.of("run", notebook, "-o", folder.resolve("out")).succeeded();

    assertThat(cell(read(folder.resolve("out/a.ipynb")), 0).get("attachments"))
        .isEqualTo(attachments);
    assertThat(folder.resolve("out/a.html"))
        .content()
        .contains(
            "<img src=\"data:image/png;base64,AAAABBBB\" alt=\"pasted\"",
            "<img width=9 src=\"data:image/gif;base64,CCCC\">",
            "<img src=\"data:image/svg+xml;base64,PHN2Zy8+\">",
            ">damaged</a>",
            ">absent</a>",
            "<code>attachment:100%.gif</code>");
  }

  static void tag(Path notebook, int index, String... tags) throws IOException {
    String metadata = "{\"tags\": [\"" + String.join("\", \"", tags) + "\"]}";
    set(notebook, index, "metadata", JsonParser.parseString(metadata));
  }

  private static void set(Path notebook, int index, String key, JsonElement value)
      throws IOException {
    JsonObject json = read(notebook);
    cell(json, index).add(key, value);
    Files.writeString(notebook, json.toString());
  }

  private static JsonObject read(Path notebook) throws IOException {
    return JsonParser.parseString(Files.readString(notebook)).getAsJsonObject();
  }

  private static JsonObject cell(JsonObject notebook, int index) {
    return notebook.getAsJsonArray("cells").get(index).getAsJsonObject();
  }
}
