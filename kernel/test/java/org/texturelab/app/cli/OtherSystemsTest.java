package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command line without its launcher, in a Java that is set up as on somebody else's laptop. */
@Timeout(180)
class OtherSystemsTest {
  @TempDir Path folder;

  @Test
  void aCheckPassesWithOtherLineEndsLocaleAndCharset() throws Exception {
    String script =
        """
        System.out.println("données");
        System.out.printf("%.2f%n", 1234.5);
        Logger.getLogger("").log(Level.SEVERE, "late", new Error() {{ setStackTrace(new StackTraceElement[0]); }});
        show(String.format("%,d%nlines", 1000000));
        Table.create("t", DoubleColumn.create("x", 0.5, 1.5))
        """;
    Path file = folder.resolve("a.jsh");
    script = "import java.util.logging.*;\nimport tech.tablesaw.api.*;\n" + script;
    Files.writeString(file, script);
    Outcome.of("run", file, "-o", folder.resolve("out")).succeeded();
    assertThat(folder.resolve("out/a.html")).content().contains("1234.50", "1,000,000");

    Files.writeString(file, script.replace("\n", "\r\n")); // as git may check it out
    var windows = List.of("-Dline.separator=\r\n", "-Duser.language=de", "-Dfile.encoding=Cp1252");
    java(windows, Map.of(), "run", "a.jsh", "--check").succeeded();
  }

  @ParameterizedTest
  @CsvSource({"run a.jsh", "lab --dir absent", "install --prefix env", "kernel absent.json"})
  void aJreIsRefusedInWords(String verb) throws Exception {
    java(List.of("--limit-modules=java.se"), Map.of(), verb.split(" ", -1)).refused("needs a JDK");
  }

  // The folders are those of jupyter_core.paths and platformdirs.
  @ParameterizedTest
  @CsvSource({
    "Mac OS X, Off, Library/Jupyter",
    "Mac OS X, 1, Library/Application Support/Jupyter",
    "Windows 11, 0, Roaming/jupyter",
    "Windows 11, true, Local/jupyter",
    "Linux, 1, .local/share/jupyter"
  })
  void installGoesWhereJupyterLooks(String system, String platformDirs, String data)
      throws Exception {
    var variables =
        Map.of(
            "HOME",
            folder.toString(),
            "APPDATA",
            folder + "/Roaming",
            "LOCALAPPDATA",
            folder + "/Local",
            "XDG_DATA_HOME",
            "",
            "JUPYTER_DATA_DIR",
            "",
            "JUPYTER_PLATFORM_DIRS",
            platformDirs);
    java(List.of("-Dos.name=" + system), variables, "install").succeeded();
    assertThat(folder.resolve(data).resolve("kernels/texturelab/kernel.json")).exists();
  }

  @Test
  void theAdviceOnMemoryBeatsAnyOtherLimit() throws Exception {
    Files.writeString(folder.resolve("a.jsh"), "new byte[200_000_000].length");
    Outcome small = java(List.of("-Xmx128m"), Map.of(), "run", "a.jsh");
    assertThat(small.err()).contains("out of memory", " _JAVA_OPTIONS=-Xmx16g");
    java(List.of("-Xmx128m"), Map.of("_JAVA_OPTIONS", "-Xmx16g"), "run", "a.jsh").succeeded();
  }

  private Outcome java(List<String> options, Map<String, String> variables, String... arguments)
      throws IOException, InterruptedException {
    var command = new ArrayList<Object>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java"));
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(arguments));
    return Outcome.ofProgram(folder, variables, command.toArray());
  }
}
