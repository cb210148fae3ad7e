package org.texturelab.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoKernelTest {
  private static final String PROGRAM =
      """
      import static org.texturelab.notebook.Notebook.*;

      class Program {
        public static void main(String[] arguments) {
          show(new int[] {1, 2});
          show(org.texturelab.sound.Sound.of(new double[800], 8000));
          show(plot(new double[] {1, 2}).title("<b>a & b</b>"));
          try {
            org.texturelab.notebook.TextureLab.install();
          } catch (org.texturelab.runtime.TextureLabException e) {
            System.out.println(e.getMessage());
          }
        }
      }
      """;

  @Test
  void aProgramWithNoKernelOnItsClassPathShowsPages(@TempDir Path folder) throws Exception {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.matches(".*(basekernel|jjava|jeromq|picocli)[^/]*\\.jar"))
            .collect(Collectors.joining(File.pathSeparator));
    Path pages = folder.resolve("my pages");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-D" + Pages.FOLDER + "=" + pages,
                "-cp",
                classPath,
                Files.writeString(folder.resolve("Program.java"), PROGRAM).toString())
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(process.waitFor()).as(printed).isZero();
    assertThat(printed).contains("[1, 2]", "Neither IJava nor JJava");
    List<Path> shown =
        printed
            .lines()
            .filter(line -> line.startsWith("Open "))
            .map(line -> Path.of(URI.create(line.substring("Open ".length()))))
            .toList();
    assertThat(shown).hasSize(2).allMatch(page -> page.startsWith(pages));
    assertThat(Files.readString(shown.get(0))).contains("<audio", "data:image/png");
    assertThat(Files.readString(shown.get(1)))
        .contains("&lt;b&gt;a &amp; b")
        .doesNotContain("<b>a");
  }
}
