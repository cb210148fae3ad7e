package org.texturelab.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Progress;
import org.texturelab.sound.Sound;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * What holds in any other kernel. A subclass builds one on that kernel's published base library.
 */
abstract class HostKernelContract {
  /** A message to the client: its type, its display id if any, and its content by MIME type. */
  record Published(String type, String id, JsonObject bundle) {}

  private static final Sound CLICK = Sound.of(new double[800], 8000);

  private final List<Published> published = new ArrayList<>();
  private final Host before = Host.current();
  private final JShell shell = JShell.builder().executionEngine("local").build();

  /** Starts the kernel, and loads the library as a user would. */
  abstract void start();

  /** The kernel's own rendering of a value: as a cell's result, or as the types asked for. */
  abstract Object render(Object value, String... types);

  void stop() {}

  final void evaluate(String cell) {
    for (String line : cell.lines().toList()) {
      var event = shell.eval(line).get(0);
      assertThat(event.status()).as(line).isEqualTo(Snippet.Status.VALID);
      assertThat(event.exception()).as(line).isNull();
    }
  }

  final void record(String type, String id, Object displayData) {
    published.add(new Published(type, id, bundle(displayData)));
  }

  private static JsonObject bundle(Object displayData) {
    return new Gson().toJsonTree(displayData).getAsJsonObject().getAsJsonObject("data");
  }

  @BeforeEach
  final void open() {
    shell.addToClasspath(System.getProperty("java.class.path"));
    start();
  }

  @AfterEach
  final void close() {
    stop();
    shell.close();
    Host.install(before);
  }

  @Test
  void ourValuesAreRenderedAsInOurKernelAndOthersAreLeftAlone() {
    Table table = Table.create("t", DoubleColumn.create("x", 1.0, 2.0));
    for (Object value : List.of(CLICK, Notebook.plot(new double[] {1, 2}), table)) {
      assertThat(bundle(render(value)).keySet())
          .contains("text/html")
          .isEqualTo(Renderers.render(value).bundle().keySet());
    }
    assertThat(bundle(render(CLICK, "image/png")).keySet())
        .containsExactlyInAnyOrder("image/png", "text/plain");
    assertThat(bundle(render(List.of(1))).keySet()).containsExactly("text/plain");
  }

  @Test
  void aCellHasOurImportsAndShowsInPlaceEvenAfterASecondInstall() {
    Host installed = Host.current();
    evaluate("org.texturelab.notebook.TextureLab.install();");
    evaluate("show(play(Sound.of(new double[800], 8000)));");
    assertThat(Host.current()).isSameAs(installed);
    assertThat(published).extracting(Published::type).containsExactly("display_data");
    assertThat(published.get(0).bundle().get("text/html").getAsString()).contains("<audio");
  }

  @Test
  void progressIsOneDisplayThatIsUpdated() {
    Progress.start("Working").close();
    assertThat(published)
        .extracting(Published::type)
        .containsExactly("display_data", "update_display_data");
    assertThat(published.get(0).id()).isNotBlank().isEqualTo(published.get(1).id());
    assertThat(published.get(0).bundle().get("text/plain").getAsString()).isEqualTo("Working: 0%");
  }
}
