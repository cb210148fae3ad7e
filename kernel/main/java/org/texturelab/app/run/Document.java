package org.texturelab.app.run;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.eval.Cell;
import org.texturelab.runtime.UserFiles;

/**
 * A notebook as read from its file. A script is a notebook of one cell.
 *
 * @param json the whole notebook, so that what we do not understand is written back unchanged
 */
record Document(Path file, JsonObject json, List<Document.Block> blocks) {
  /** A cell of any type: "code", "markdown" or "raw". */
  record Block(String type, String source) {
    boolean isCode() {
      return type.equals("code");
    }
  }

  private static final int FORMAT = 4;
  private static final String SCRIPT_AS_NOTEBOOK =
      """
      {"cells": [{"cell_type": "code", "metadata": {}}],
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
    JsonObject json = isScript(file) ? wrap(text(file)) : parse(file);
    var blocks = new ArrayList<Block>();
    for (JsonElement cell : json.getAsJsonArray("cells")) {
      if (!(cell instanceof JsonObject fields)) {
        throw UserFiles.cannotRead(file, "cell " + (blocks.size() + 1) + " is not a JSON object");
      }
      String where = " of cell " + (blocks.size() + 1);
      blocks.add(
          new Block(
              string(file, fields.get("cell_type"), "the cell_type" + where),
              string(file, fields.get("source"), "the source" + where).replace("\r\n", "\n")));
    }
    return new Document(file, json, List.copyOf(blocks));
  }

  String name() {
    return UserFiles.stem(file);
  }

  /** The cell at an index. Its name counts every cell from 1, text cells too. */
  Cell cell(int index) {
    String name = isScript(file) ? "script" : "cell " + (index + 1);
    return new Cell(name, blocks.get(index).source());
  }

  private static JsonObject wrap(String script) {
    JsonObject json = JsonParser.parseString(SCRIPT_AS_NOTEBOOK).getAsJsonObject();
    json.getAsJsonArray("cells").get(0).getAsJsonObject().addProperty("source", script);
    return json;
  }

  private static JsonObject parse(Path file) {
    JsonElement parsed;
    try {
      parsed = JsonParser.parseString(text(file));
    } catch (JsonParseException e) {
      throw UserFiles.cannotRead(file, "it is not valid JSON. Save it again from Jupyter");
    }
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

  private static String text(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      // Both byte-order marks of UTF-16 begin with a byte that UTF-8 never uses.
      boolean wide = bytes.length > 0 && Byte.toUnsignedInt(bytes[0]) >= 0xFE;
      Charset charset = wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw UserFiles.cannotRead(file, "it is not UTF-8 text. Save it as UTF-8");
    } catch (IOException e) {
      throw UserFiles.cannotRead(file, e);
    }
  }
}
