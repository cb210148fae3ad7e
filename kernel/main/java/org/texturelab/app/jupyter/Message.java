package org.texturelab.app.jupyter;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;

/**
 * A message from a client. A field that is null or missing has its default.
 *
 * @param identities the address that a reply goes to
 * @param header repeated as it came in every message that answers this one
 * @param metadata what a front end adds, such as the id of a cell
 * @param content the fields of this type of message
 */
record Message(
    List<byte[]> identities, JsonObject header, JsonObject metadata, JsonObject content) {
  /** The parent of what answers no request. */
  static final Message NONE =
      new Message(List.of(), new JsonObject(), new JsonObject(), new JsonObject());

  String type() {
    return header.get("msg_type").getAsString();
  }

  Optional<JsonElement> field(String name) {
    return Optional.ofNullable(content.get(name)).filter(value -> !value.isJsonNull());
  }

  String text(String name) {
    return field(name).map(JsonElement::getAsString).orElse("");
  }

  boolean flag(String name, boolean otherwise) {
    return field(name).map(JsonElement::getAsBoolean).orElse(otherwise);
  }

  int number(String name, int otherwise) {
    return field(name).map(JsonElement::getAsInt).orElse(otherwise);
  }

  JsonObject object(String name) {
    return field(name).map(JsonElement::getAsJsonObject).orElseGet(JsonObject::new);
  }
}
