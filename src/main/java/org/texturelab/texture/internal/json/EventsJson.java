package org.texturelab.texture.internal.json;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.texturelab.synthesis.internal.events.Curve;
import org.texturelab.synthesis.internal.events.Events;

/** The events of a saved texture. */
final class EventsJson {

  private EventsJson() {}

  static JsonObject write(Events events) {
    var json = new JsonObject();
    json.add("kinds", JsonText.list(events.kinds(), EventsJson::writeKind));
    json.add("background", SpectraJson.write(events.background()));
    return json;
  }

  static Events read(Field json, int sampleRate) {
    return json.build(
        () ->
            new Events(
                json.get("kinds").items().stream().map(EventsJson::readKind).toList(),
                SpectraJson.readSpectrum(json.get("background"), sampleRate)));
  }

  private static JsonObject writeKind(Events.Kind kind) {
    var json = new JsonObject();
    json.addProperty("per_second", kind.perSecond());
    json.addProperty("gain_spread", kind.spread().gain());
    json.addProperty("pitch_spread_octaves", kind.spread().octaves());
    json.addProperty("length_spread", kind.spread().stretch());
    json.add("glide_octaves", writeCurve(kind.glide()));
    json.add("partials", JsonText.list(kind.partials(), EventsJson::writePartial));
    json.add("noise_db", JsonText.list(kind.noise(), EventsJson::writeCurve));
    return json;
  }

  private static Events.Kind readKind(Field json) {
    return json.build(
        () ->
            new Events.Kind(
                json.get("per_second").number(),
                new Events.Spread(
                    json.get("gain_spread").number(),
                    json.get("pitch_spread_octaves").number(),
                    json.get("length_spread").number()),
                readCurve(json.get("glide_octaves")),
                json.get("partials").items().stream().map(EventsJson::readPartial).toList(),
                json.get("noise_db").items().stream().map(EventsJson::readCurve).toList()));
  }

  private static JsonObject writePartial(Events.Partial partial) {
    var json = new JsonObject();
    json.addProperty("frequency_hz", partial.hertz());
    json.add("level_db", writeCurve(partial.level()));
    return json;
  }

  private static Events.Partial readPartial(Field json) {
    return json.build(
        () ->
            new Events.Partial(json.get("frequency_hz").number(), readCurve(json.get("level_db"))));
  }

  private static JsonObject writeCurve(Curve curve) {
    var json = new JsonObject();
    json.addProperty("length_s", curve.seconds());
    json.add("values", JsonText.list(curve.values(), JsonPrimitive::new));
    return json;
  }

  private static Curve readCurve(Field json) {
    return json.build(
        () ->
            new Curve(
                json.get("length_s").number(),
                json.get("values").items().stream().map(Field::number).toList()));
  }
}
