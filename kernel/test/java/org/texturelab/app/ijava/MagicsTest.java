package org.texturelab.app.ijava;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MagicsTest {
  private static final String LOCAL_REPOSITORY = "maven.repo.local";

  private Optional<String> buildsRepository = Optional.empty();
  private Path folder;
  private Repository central;
  private Cells cells;

  @BeforeAll
  void start(@TempDir Path temporary) throws IOException {
    folder = temporary;
    // As in Maven, this property overrides the settings, and the build hands its own to the tests.
    buildsRepository = Optional.ofNullable(System.clearProperty(LOCAL_REPOSITORY));
    central = new Repository(Files.createDirectory(folder.resolve("central")));
    // Every repository that is not on this machine is mirrored by a folder.
    Path settings =
        Files.writeString(
            folder.resolve("settings.xml"),
            """
            <settings><localRepository>%s</localRepository><mirrors><mirror><id>folder</id>
            <mirrorOf>central,external:*</mirrorOf><url>%s</url></mirror></mirrors></settings>
            """
                .formatted(folder.resolve("cache"), central.root().toUri()));
    cells = new Cells(folder, Map.of("TEXTURELAB_MAVEN_SETTINGS", settings.toString()));
  }

  @AfterAll
  void stop() {
    buildsRepository.ifPresent(path -> System.setProperty(LOCAL_REPOSITORY, path));
    cells.close();
  }

  @Test
  void mavenBringsWhatALibraryNeedsButNotItsTestDependencies() throws Exception {
    central.publish("leaf", "");
    central.publish(
        "trunk",
        Repository.dependency("leaf", "") + Repository.dependency("absent", "<scope>test</scope>"));
    assertThat(cells.text("%maven lab:trunk:1\ntrunk.Lib.name() + leaf.Lib.name()"))
        .isEqualTo("trunkleaf");
    assertThat(folder.resolve("cache/lab/leaf/1/leaf-1.jar")).exists();
    assertThat(cells.bundle("%addMavenDependency -v lab#leaf;1")).isEmpty();
  }

  @Test
  void anAddedRepositoryIsSearched() throws Exception {
    var own = new Repository(folder.resolve("own"));
    own.publish("rare", "");
    assertThat(cells.failure("%maven lab:rare:1")).contains("Cannot fetch lab:rare:1");
    String cell = "%mavenRepo own " + own.root().toUri() + "\n%maven --from own lab:rare:1\n";
    assertThat(cells.text(cell + "rare.Lib.name()")).isEqualTo("rare");
  }

  @Test
  void piecesOfAPomAreCompleted() throws Exception {
    var own = new Repository(folder.resolve("pasted"));
    own.publish("pasted", "");
    cells.bundle(
        "%%loadFromPOM\n<properties><v>1</v></properties><repository><id>p</id><url>"
            + own.root().toUri()
            + "</url></repository>\n"
            + Repository.dependency("pasted", "").replace(">1<", ">${v}<")
            + Repository.dependency("absent", "<scope>test</scope>"));
    assertThat(cells.text("pasted.Lib.name()")).isEqualTo("pasted");
  }

  @Test
  void aPomFileGivesTheScopesAskedFor() throws Exception {
    central.publish("checker", "");
    central.publish("project", Repository.dependency("checker", "<scope>test</scope>"));
    assertThat(
            cells.text("%loadFromPOM central/lab/project/1/project-1.pom test\nchecker.Lib.name()"))
        .isEqualTo("checker");
  }

  @Test
  void jarsMatchesAPatternAndReturnsWhatItAdded() throws Exception {
    Path jar = new Repository(folder.resolve("my libs")).publish("local", "");
    assertThat(cells.text("List<String> added = %jars \"my libs/*/local/?/*.jar\"\nadded.get(0)"))
        .isEqualTo(jar.toString());
    assertThat(cells.text("local.Lib.name()")).isEqualTo("local");
    cells.bundle("%jars none/*.jar");
    assertThat(cells.shown.toString()).contains("Nothing matches none/*.jar");
  }

  @Test
  void aNotebooksWildcardImportWinsOverOurs() throws Exception {
    Repository.compile(folder.resolve("classes"), "other", "Figure");
    Repository.compile(folder.resolve("classes"), "other", "Row");
    assertThat(cells.text("%classpath classes\nimport other.*;\nFigure.name() + Row.name()"))
        .isEqualTo("otherother");
  }

  @Test
  void loadRunsScriptsAndNotebooks() throws Exception {
    Files.writeString(folder.resolve("twice.jsh"), "int twice(int x) { return 2 * x; }");
    Files.writeString(
        folder.resolve("other.ipynb"),
        """
        {"cells": [{"cell_type": "markdown", "source": "# Not code"},
                   {"cell_type": "code", "source": ["%load twice\\n", "int eight = twice(4);"]}]}
        """);
    assertThat(cells.text("%load other.ipynb\neight")).isEqualTo("8");
  }

  @Test
  void errorsKeepTheirPlace() throws Exception {
    Files.writeString(folder.resolve("bad.jsh"), "int fine = 1;\nint bad = \"\";");
    Files.writeString(folder.resolve("self.jsh"), "%load self");
    assertThat(cells.failure("%load bad")).startsWith("cell, bad.jsh, line 2: CompileError");
    assertThat(cells.failure("%time 1\n1 / 0")).startsWith("cell, line 2: Arithmetic");
    assertThat(cells.failure("%%time\n1;\n1 / 0")).startsWith("cell, line 3: Arithmetic");
    assertThat(cells.failure("%load self")).contains("loads itself");
  }

  @Test
  void timeKeepsValuesTypesAndDeclarations() throws Exception {
    assertThat(cells.text("%time \"a  b\\\\\".length()")).isEqualTo("5");
    assertThat(cells.printed.toString()).matches("Wall time: [\\d.]+ s\\R");
    assertThat(cells.text("var word = %time \"abc\";\nword.length()")).isEqualTo("3");
    assertThat(cells.text("%%time\nint kept = 4;\nkept + 1")).isEqualTo("5");
    assertThat(cells.text("kept")).isEqualTo("4");
  }

  @Test
  void percentSignsInJavaAreLeftAlone() throws Exception {
    String cell = "int m = 4; int r = 7\n%m;\n/*\n%no\n*/ r + \"=%s\" + '\"' + \"\"\"\n;\n%d\"\"\"";
    assertThat(cells.text(cell)).isEqualTo("3=%s\";\n%d");
  }

  @Test
  void mistakesAreExplained() {
    assertThat(cells.failure("1;\n%ls -l")).contains("line 2", "no magic %ls", "%maven");
    assertThat(cells.failure("%%bash\nls")).contains("no magic %%bash");
    assertThat(cells.failure("1;\n%%time")).contains("first line");
    assertThat(cells.failure("%maven junk")).contains("group:artifact:version");
    assertThat(cells.failure("%mavenRepo x")).contains("a name and an address");
    assertThat(cells.failure("%%loadFromPOM\n<dependency>")).contains("well-formed");
    assertThat(cells.failure("%%loadFromPOM\n<dependency/>")).contains("artifactId");
    assertThat(cells.failure("%load absent")).contains("no script or notebook");
  }

  @Test
  void aNotebookMayRegisterAMagic() throws Exception {
    cells.bundle("getKernelInstance().getMagics().registerLineMagic(\"count\", w -> w.size());");
    assertThat(cells.text("int n = %count a \"b c\"\nn")).isEqualTo("2");
  }
}
