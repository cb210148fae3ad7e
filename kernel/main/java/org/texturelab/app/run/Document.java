package org.texturelab.app.run;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.eval.Cell;
import org.texturelab.app.run.internal.files.Sha256;
import org.texturelab.runtime.JsonFile;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.TextFile;
import org.texturelab.runtime.UserFiles;

/**
 * A notebook as read from its file. A script is a notebook of one cell.
 *
 * @param json the whole notebook, so that what we do not understand is written back unchanged
 * @param sha256 of the file as it was read
 * @param parameters the values that have been put into the blocks, by name
 */
record Document(
    Path file,
    JsonObject json,
    List<Document.Block> blocks,
    String sha256,
    Map<String, String> parameters) {
  /**
   * A cell of any type: "code", "markdown" or "raw".
   *
   * @param attachments the pictures that are stored in the cell, as data URLs by name
   */
  record Block(String type, String source, List<String> tags, Map<String, String> attachments) {
    boolean isCode() {
      return type.equals("code");
    }

    boolean runs() {
      return isCode() && !source.isBlank() && !tags.contains("skip-execution");
    }

    boolean mayFail() {
      return tags.contains("raises-exception");
    }

    boolean holdsParameters() {
      return runs() && tags.contains("parameters");
    }
  }

  private static final int FORMAT = 4;
  private static final String SCRIPT_AS_NOTEBOOK =
      """
      {"cells": [{"cell_type": "code", "metadata": {"tags": ["parameters"]}}],
       "metadata": {"kernelspec":
         {"display_name": "Java (TextureLab)", "language": "java", "name": "texturelab"}},
       "nbformat": 4, "nbformat_minor": 4}
      """;

  static boolean isScript(Path file) {
    return UserFiles.extension(file).equals("jsh");
  }

  static boolean isNotebook(Path file) {
    return UserFiles.extension(file).equals("ipynb");
  }

  static Document read(Path file) {
    UserFiles.requireFile(file);
    if (!isScript(file) && !isNotebook(file)) {
      throw UserFiles.cannotRead(file, "only notebooks (.ipynb) and scripts (.jsh) can be run");
    }
    JsonObject json =
        isScript(file) ? wrap(TextFile.read(file, Limits.MAX_NOTEBOOK_MIB)) : parse(file);
    var blocks = new ArrayList<Block>();
    for (JsonElement cell : json.getAsJsonArray("cells")) {
      if (!(cell instanceof JsonObject fields)) {
        throw UserFiles.cannotRead(file, "cell " + (blocks.size() + 1) + " is not a JSON object");
      }
      String where = " of cell " + (blocks.size() + 1);
      blocks.add(
          new Block(
              string(file, fields.get("cell_type"), "the cell_type" + where),
              string(file, fields.get("source"), "the source" + where).replace("\r\n", "\n"),
              tags(fields),
              Attachments.pictures(fields)));
    }
    return new Document(file, json, List.copyOf(blocks), Sha256.of(file).orElse(""), Map.of());
  }

  /** With a parameter's value, and the source that the cell at an index has with it. */
  Document withParameter(String name, String value, int index, String source) {
    JsonObject notebook = json.deepCopy();
    notebook.getAsJsonArray("cells").get(index).getAsJsonObject().addProperty("source", source);
    var changed = new ArrayList<>(blocks);
    Block old = blocks.get(index);
    changed.set(index, new Block(old.type(), source, old.tags(), old.attachments()));
    var values = new TreeMap<>(parameters);
    values.put(name, value);
    return new Document(file, notebook, List.copyOf(changed), sha256, values);
  }

  /** Where the file names in cells start from. */
  Path folder() {
    Path parent = Objects.requireNonNull(file.toAbsolutePath().getParent());
    try {
      // After a link, ".." is not the folder that the name suggests.
      return Files.isSameFile(parent, parent.normalize())
          ? parent.normalize()
          : parent.toRealPath();
    } catch (IOException e) {
      return parent;
    }
  }

  String name() {
    return UserFiles.stem(file);
  }

  /** The cell at an index. Its name counts every cell from 1, text cells too. */
  Cell cell(int index) {
    String name = isScript(file) ? String.valueOf(file.getFileName()) : "cell " + (index + 1);
    return new Cell(name, blocks.get(index).source());
  }

  private static List<String> tags(JsonObject cell) {
    return cell.get("metadata") instanceof JsonObject metadata
            && metadata.get("tags") instanceof JsonArray tags
        ? tags.asList().stream()
            .filter(JsonElement::isJsonPrimitive)
            .map(JsonElement::getAsString)
            .toList()
        : List.of();
  }

  private static JsonObject wrap(String script) {
    JsonObject json = JsonParser.parseString(SCRIPT_AS_NOTEBOOK).getAsJsonObject();
    json.getAsJsonArray("cells").get(0).getAsJsonObject().addProperty("source", script);
    return json;
  }

  private static JsonObject parse(Path file) {
    JsonElement parsed = JsonFile.read(file, Limits.MAX_NOTEBOOK_MIB, "Save it again from Jupyter");
    if (parsed instanceof JsonObject json
        && json.get("cells") instanceof JsonArray
        && String.valueOf(json.get("nbformat")).equals(String.valueOf(FORMAT))) {
      return json;
    }
    throw UserFiles.cannotRead(
        file, "it is not a notebook of format " + FORMAT + ". Save it again from Jupyter");
  }

  /** The format allows a string, or a list of strings to be joined. */
  private static String string(Path file, @Nullable JsonElement value, String what) {
    if (value != null && value.isJsonPrimitive()) {
      return value.getAsString();
    }
    if (value instanceof JsonArray lines
        && lines.asList().stream().allMatch(JsonElement::isJsonPrimitive)) {
      return lines.asList().stream().map(JsonElement::getAsString).collect(Collectors.joining());
    }
    throw UserFiles.cannotRead(file, what + " is missing, or is not text");
  }
}
