package org.texturelab.app.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes small notebooks, and reads the outputs of executed ones. */
final class Notebooks {
  private Notebooks() {}

  /** A cell that starts with "# " is Markdown, and any other is code. */
  static Path write(Path file, String... sources) throws IOException {
    var cells = new JsonArray();
    for (String source : sources) {
      var cell = new JsonObject();
      cell.addProperty("cell_type", source.startsWith("# ") ? "markdown" : "code");
      cell.add("metadata", new JsonObject());
      cell.addProperty("source", source);
      if (!source.startsWith("# ")) {
        cell.add("outputs", new JsonArray());
        cell.add("execution_count", JsonNull.INSTANCE);
      }
      cells.add(cell);
    }
    Files.createDirectories(file.getParent());
    return Files.writeString(
        file,
        """
        {"nbformat": 4, "nbformat_minor": 4, "cells": %s,
         "metadata": {"kernelspec": {"name": "texturelab", "display_name": "Java (TextureLab)"}}}
        """
            .formatted(cells));
  }

  /** The outputs of the cell at an index, as JSON text. */
  static String outputs(Path file, int index) throws IOException {
    JsonObject notebook = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    return notebook.getAsJsonArray("cells").get(index).getAsJsonObject().get("outputs").toString();
  }
}
