package org.texturelab.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What {@code mvn package} made. It runs after that phase, in {@code mvn verify}. */
class ReleaseFilesIT {
  private static final Path ROOT = Path.of(System.getProperty("texturelab.root"));
  private static final String VERSION = System.getProperty("texturelab.version");
  private static final String NAME = "texturelab-" + VERSION;

  private record Text(String file, String words) {}

  /** By the name that THIRD-PARTY.md gives a licence, in bold. */
  private static final Map<String, List<Text>> OWED =
      Map.of(
          "LGPL 2.1",
          List.of(new Text("LGPL-2.1.txt", "Version 2.1, February 1999")),
          "LGPL",
          List.of(
              new Text("LGPL-3.0.txt", "GNU LESSER GENERAL PUBLIC LICENSE"),
              new Text("GPL-3.0.txt", "Version 3, 29 June 2007")),
          "MPL 2.0",
          List.of(new Text("MPL-2.0.txt", "Mozilla Public License Version 2.0")),
          "EPL 2.0",
          List.of(new Text("EPL-2.0.md", "Eclipse Public License - v 2.0")),
          "GPL 2 with the Classpath exception",
          List.of(
              new Text("jlatexmath/META-INF/COPYING", "Version 2, June 1991"),
              new Text("jlatexmath/META-INF/LICENSE", "As a special exception")));

  @Test
  void theArchiveHasTheTextOfEveryCopyleftLicence() throws IOException {
    try (FileSystem archive = open("kernel/target/" + NAME + ".zip")) {
      String page = Files.readString(archive.getPath(NAME, "THIRD-PARTY.md"));
      var named = Pattern.compile("\\*\\*(.+?)\\*\\*").matcher(page).results().map(m -> m.group(1));

      assertThat(named.toList()).hasSameElementsAs(OWED.keySet());
      for (Text text : OWED.values().stream().flatMap(List::stream).toList()) {
        assertThat(archive.getPath(NAME, "licenses", text.file())).content().contains(text.words());
      }
    }
  }

  @Test
  void theJarAloneHasThemToo() throws IOException {
    try (FileSystem jar = open("kernel/target/texturelab.jar");
        Stream<Path> texts = Files.list(ROOT.resolve("licenses"))) {
      assertThat(texts)
          .isNotEmpty()
          .allSatisfy(
              text ->
                  assertThat(jar.getPath("META-INF/texturelab/licenses/" + text.getFileName()))
                      .hasSameBinaryContentAs(text));
    }
  }

  @Test
  void theJavadocHasAPageForEachPublicTypeThatIsNotInternal() throws IOException {
    Path sources = ROOT.resolve("src/main/java");
    try (FileSystem javadoc = open("src/target/" + NAME + "-javadoc.jar");
        Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = sources.relativize(file).toString();
        String source = Files.readString(file);
        boolean api =
            source.contains("\npublic ")
                && !source.contains("\n * @hidden")
                && !name.contains("internal");
        Path page = javadoc.getPath(name.replace(".java", ".html"));
        assertThat(Files.exists(page)).as("a page for " + name).isEqualTo(api);
      }
      assertThat(javadoc.getPath("org/texturelab/runtime/class-use/Workers.html")).doesNotExist();
      assertThat(javadoc.getPath("type-search-index.js"))
          .content()
          .contains("\"Texture\"")
          .doesNotContain("\"Require\"", "\"Workers\"", "internal");
    }
  }

  @Test
  void theCitationAndTheManualStateThisVersion() {
    assertThat(ROOT.resolve("CITATION.cff")).content().contains("\nversion: " + VERSION + "\n");
    assertThat(ROOT.resolve("docs/other-kernels.md"))
        .content()
        .contains(NAME + ".zip", NAME + ".jar", "<version>" + VERSION + "</version>");
  }

  private static FileSystem open(String file) throws IOException {
    return FileSystems.newFileSystem(ROOT.resolve(file));
  }
}
