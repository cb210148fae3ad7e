package org.texturelab.app.ijava;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;

/** A display holds every type as text, but Jupyter wants JSON types as JSON. */
public final class MimeContent {
  private MimeContent() {}

  /** The content as a message or a notebook holds it: a JSON tree, or the text itself. */
  public static Object of(String type, String text) {
    try {
      return type.matches("application/(.*\\+)?json") ? JsonParser.parseString(text) : text;
    } catch (JsonParseException notJson) {
      return text;
    }
  }
}
