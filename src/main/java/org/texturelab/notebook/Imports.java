package org.texturelab.notebook;

import java.util.List;
import java.util.stream.Stream;

/** The import statements that let a cell name our types and helpers directly. */
final class Imports {
  private static final List<String> PACKAGES =
      List.of(
          "sound",
          "spectrum",
          "cochlea",
          "statistics",
          "synthesis",
          "texture",
          "sinusoids",
          "examples",
          "explore",
          "plot",
          "player",
          "table",
          "listening");

  private Imports() {}

  static List<String> statements() {
    return Stream.concat(
            PACKAGES.stream()
                .filter(Imports::exists)
                .map(name -> "import org.texturelab." + name + ".*;"),
            Stream.of(
                "import org.texturelab.runtime.TextureLabException;",
                "import tech.tablesaw.api.*;",
                "import tech.tablesaw.aggregate.AggregateFunctions;",
                "import static org.texturelab.notebook.Notebook.*;"))
        .toList();
  }

  // Importing a package that is not on the class path is a compile error.
  private static boolean exists(String name) {
    return Imports.class.getResource("/org/texturelab/" + name + "/") != null;
  }
}
