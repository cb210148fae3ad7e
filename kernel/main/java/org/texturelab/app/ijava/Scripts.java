package org.texturelab.app.ijava;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.JsonFile;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.TextFile;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;
import org.texturelab.runtime.internal.text.MissingFile;

/** Runs the code of a script or of another notebook in this one. */
final class Scripts {
  private static final List<String> ENDINGS =
      List.of("", ".jsh", ".jshell", ".java", ".ijava", ".ipynb");

  private static final String REMEDY = "Open and save it in Jupyter";

  private Scripts() {}

  /** Runs each file, whose ending may be left out, and returns where they were found. */
  static List<Path> load(List<String> names, Interpreter interpreter) {
    List<Path> files = names.stream().map(Scripts::find).toList();
    files.forEach(file -> run(file, interpreter));
    return files;
  }

  static void run(Path file, Interpreter interpreter) {
    String name = String.valueOf(file.getFileName());
    boolean notebook = UserFiles.extension(file).equals("ipynb");
    List<String> cells =
        notebook ? code(file) : List.of(TextFile.read(file, Limits.MAX_NOTEBOOK_MIB));
    Host.current().fileRead(file);
    for (int i = 0; i < cells.size(); i++) {
      interpreter.evaluate(notebook ? name + ", cell " + (i + 1) : name, cells.get(i));
    }
  }

  /** The source of each code cell. A damaged notebook is refused before any of it runs. */
  static List<String> code(Path file) {
    if (!(JsonFile.read(file, Limits.MAX_NOTEBOOK_MIB, REMEDY) instanceof JsonObject json
        && json.get("cells") instanceof JsonArray cells)) {
      throw notANotebook(file);
    }
    var code = new ArrayList<String>();
    for (JsonElement element : cells) {
      if (!(element instanceof JsonObject cell)) {
        throw notANotebook(file);
      }
      JsonElement source = cell.get("source");
      if (new JsonPrimitive("code").equals(cell.get("cell_type")) && source != null) {
        List<JsonElement> lines = source instanceof JsonArray all ? all.asList() : List.of(source);
        if (!lines.stream().allMatch(JsonElement::isJsonPrimitive)) {
          throw notANotebook(file);
        }
        code.add(
            lines.stream()
                .map(JsonElement::getAsString)
                .collect(Collectors.joining())
                .replace("\r\n", "\n"));
      }
    }
    return code;
  }

  private static TextureLabException notANotebook(Path file) {
    return UserFiles.cannotRead(file, "it is not a notebook of format 4. " + REMEDY);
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
                        + ". "
                        + MissingFile.advice(folder.resolve(name), "Check the name.")));
  }
}
