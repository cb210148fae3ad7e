package org.texturelab.texture.internal.json;

import com.google.gson.JsonObject;
import org.texturelab.synthesis.Strikes;

/** How a saved texture's tones are struck. */
final class StrikesJson {
  private StrikesJson() {}

  static JsonObject write(Strikes strikes) {
    var json = new JsonObject();
    json.addProperty("spread", strikes.spread());
    json.addProperty("click_decay_s", strikes.clickSeconds());
    json.addProperty("click_share", strikes.clickShare());
    json.add("kinds", JsonText.list(strikes.kinds(), StrikesJson::writeKind));
    return json;
  }

  static Strikes read(Field json) {
    return json.build(
        () ->
            new Strikes(
                json.get("kinds").items().stream().map(StrikesJson::readKind).toList(),
                json.get("spread").number(),
                json.get("click_decay_s").number(),
                json.get("click_share").number()));
  }

  private static JsonObject writeKind(Strikes.Kind kind) {
    var json = new JsonObject();
    json.addProperty("per_second", kind.perSecond());
    json.add("modes", JsonText.list(kind.modes(), StrikesJson::writeMode));
    return json;
  }

  private static Strikes.Kind readKind(Field json) {
    return json.build(
        () ->
            new Strikes.Kind(
                json.get("per_second").number(),
                json.get("modes").items().stream().map(StrikesJson::readMode).toList()));
  }

  private static JsonObject writeMode(Strikes.Mode mode) {
    var json = new JsonObject();
    json.addProperty("frequency_hz", mode.hertz());
    json.addProperty("amplitude", mode.amplitude());
    json.addProperty("decay_s", mode.seconds());
    return json;
  }

  private static Strikes.Mode readMode(Field json) {
    return json.build(
        () ->
            new Strikes.Mode(
                json.get("frequency_hz").number(),
                json.get("amplitude").number(),
                json.get("decay_s").number()));
  }
}
