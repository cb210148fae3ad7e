package org.texturelab.app.ijava;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.notebook.Notebook;
import org.texturelab.testing.OnlyInAFullBuild;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FunctionsTest {
  private Cells cells;

  @BeforeAll
  void start(@TempDir Path folder) {
    cells = new Cells(folder, Map.of());
  }

  @AfterAll
  void stop() {
    cells.close();
  }

  @Test
  void aDisplayIsUpdatedByItsId() throws Exception {
    String id =
        cells.text("var d = display(\"a\"); updateDisplay(d, \"<i>b</i>\", \"text/html\"); d");
    assertThat(cells.shown).containsOnlyKeys(id);
    assertThat(cells.shown.values())
        .allSatisfy(shown -> assertThat(shown.bundle()).containsEntry("text/html", "<i>b</i>"));
  }

  @Test
  void renderChoosesTheTypesOfAResult() throws Exception {
    assertThat(cells.bundle("render(\"*a*\", \"text/markdown\")"))
        .isEqualTo(Map.of("text/plain", "*a*", "text/markdown", "*a*"));
    assertThat(cells.bundle("\"<b>\"")).isEqualTo(Map.of("text/plain", "<b>"));
    assertThat(cells.bundle("render(Table.create(\"t\"))")).containsKey("text/html");
    assertThat(cells.bundle("render(Table.create(\"t\"), \"text/plain\")"))
        .containsOnlyKeys("text/plain");
  }

  @Test
  void jsonReachesJupyterAsJson() throws Exception {
    String json =
        cells.bundle("render(\"{\\\"a\\\": 1}\", \"application/json\")").get("application/json");
    assertThat(MimeContent.of("application/json", String.valueOf(json)))
        .isEqualTo(com.google.gson.JsonParser.parseString("{\"a\":1}"));
  }

  @Test
  void anImageShowsItself() throws Exception {
    assertThat(
            cells
                .bundle("var picture = new java.awt.image.BufferedImage(2, 2, 1); picture")
                .get("image/png"))
        .startsWith("iVBORw0KGgo");
    assertThat(cells.bundle("render(picture, \"image/jpeg\")").get("image/jpeg"))
        .startsWith("/9j/");
  }

  @Test
  void aNotebookMayRegisterARenderer() throws Exception {
    String cell =
        """
        record Dot() {}
        getKernelInstance().getRenderer().createRegistration(Dot.class).preferring("text/html")
            .register((dot, context) -> context.getOutputContainer().putHTML("<hr>"));
        new Dot()
        """;
    assertThat(cells.bundle(cell)).containsEntry("text/html", "<hr>");
  }

  @Test
  void evalSharesTheNotebooksVariables() throws Exception {
    cells.bundle("int a = 6; printf(\"%s!\", eval(\"int b = 7; a * b\"));");
    assertThat(cells.printed).hasToString("42!");
    assertThat(cells.text("b")).isEqualTo("7");
    assertThat(cells.text("try { eval(\"1 / 0\"); } catch (Exception e) { b = 0; } b"))
        .isEqualTo("0");
  }

  @Test
  @OnlyInAFullBuild
  void everyExampleOfHelpRunsAndPutsSomethingOut() throws Exception {
    for (Help.Entry entry : Help.ENTRIES) {
      boolean result = !cells.bundle(entry.example()).isEmpty();
      boolean update = entry.example().startsWith("updateDisplay");
      assertThat(result || update || !cells.shown.isEmpty() || cells.printed.length() > 0)
          .as(entry.example())
          .isTrue();
    }
  }

  @Test
  void helpHasEveryHelper() throws Exception {
    cells.bundle("help()");
    for (Method helper : Notebook.class.getDeclaredMethods()) {
      if (Modifier.isPublic(helper.getModifiers())) {
        assertThat(cells.shown.toString()).contains(helper.getName() + "(");
      }
    }
  }
}
