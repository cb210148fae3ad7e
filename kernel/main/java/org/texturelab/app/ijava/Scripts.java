package org.texturelab.app.ijava;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.TextureLabException;

/** Runs the code of a script or of another notebook in this one. */
final class Scripts {
  private static final List<String> ENDINGS =
      List.of("", ".jsh", ".jshell", ".java", ".ijava", ".ipynb");

  record NotebookFile(@Nullable List<NotebookCell> cells) {}

  record NotebookCell(
      @com.google.gson.annotations.SerializedName("cell_type") @Nullable String type,
      @Nullable JsonElement source) {}

  private Scripts() {}

  /** Runs each file, whose ending may be left out, and returns where they were found. */
  static List<Path> load(List<String> names, Interpreter interpreter) {
    List<Path> files = names.stream().map(Scripts::find).toList();
    files.forEach(file -> run(file, interpreter));
    return files;
  }

  static void run(Path file, Interpreter interpreter) {
    String name = String.valueOf(file.getFileName());
    String text = read(file);
    if (!name.endsWith(".ipynb")) {
      interpreter.evaluate(name, text);
      return;
    }
    int number = 0;
    for (NotebookCell cell : cells(name, text)) {
      JsonElement source = cell.source();
      if ("code".equals(cell.type()) && source != null) {
        List<JsonElement> lines = source instanceof JsonArray all ? all.asList() : List.of(source);
        String code = lines.stream().map(JsonElement::getAsString).collect(Collectors.joining());
        interpreter.evaluate(name + ", cell " + ++number, code);
      }
    }
  }

  private static List<NotebookCell> cells(String name, String text) {
    String problem = name + " is not a notebook of format 4. Open and save it in Jupyter.";
    try {
      return Optional.ofNullable(new Gson().fromJson(text, NotebookFile.class))
          .map(NotebookFile::cells)
          .orElseThrow(() -> new TextureLabException(problem));
    } catch (JsonParseException e) {
      throw new TextureLabException(problem, e);
    }
  }

  private static Path find(String name) {
    Path folder = Host.current().workingDirectory();
    return ENDINGS.stream()
        .map(ending -> folder.resolve(name + ending))
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(
            () ->
                new TextureLabException(
                    "There is no script or notebook at "
                        + folder.resolve(name)
                        + ". Check the name."));
  }

  private static String read(Path file) {
    try {
      String text = Files.readString(file);
      Host.current().fileRead(file);
      return text;
    } catch (IOException e) {
      throw new TextureLabException("Cannot read " + file + " as UTF-8 text: " + e, e);
    }
  }
}
