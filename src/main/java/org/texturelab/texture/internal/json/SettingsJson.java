package org.texturelab.texture.internal.json;

import com.google.gson.JsonObject;
import java.util.Locale;
import java.util.Set;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.EnvelopeKind;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.cochlea.Spacing;
import org.texturelab.cochlea.Weighting;

/** The model's settings in a saved texture, under the names of {@link ModelSettings#asMap}. */
public final class SettingsJson {
  private SettingsJson() {}

  public static JsonObject write(ModelSettings settings) {
    var json = new JsonObject();
    settings
        .asMap()
        .forEach(
            (key, value) -> {
              if (value instanceof Number number) {
                json.addProperty(key, number);
              } else {
                json.addProperty(key, ((Enum<?>) value).name().toLowerCase(Locale.ROOT));
              }
            });
    return json;
  }

  public static ModelSettings read(Field json) {
    ModelSettings settings = ModelSettings.standard();
    Set<String> known = settings.asMap().keySet();
    for (String key : json.keys()) {
      if (!known.contains(key)) {
        throw json.get(key).fault("is not a setting. They are " + String.join(", ", known));
      }
    }
    for (String key : known) {
      Field value = json.get(key);
      ModelSettings before = settings;
      settings = value.build(() -> with(before, key, value));
    }
    ModelSettings all = settings;
    return json.build(() -> CochlearBank.of(all)).settings();
  }

  private static ModelSettings with(ModelSettings settings, String key, Field value) {
    return switch (key) {
      case "sample_rate" -> settings.withSampleRate(value.integer());
      case "bands" -> settings.withBands(value.integer());
      case "overcompleteness" -> settings.withOvercompleteness(value.integer());
      case "lowest_frequency" -> settings.withLowestFrequency(value.number());
      case "cochlear_spacing" -> settings.withCochlearSpacing(value.choice(Spacing.class));
      case "compression" -> settings.withCompression(value.number());
      case "envelope" -> settings.withEnvelope(value.choice(EnvelopeKind.class));
      case "envelope_rate" -> settings.withEnvelopeRate(value.integer());
      case "modulation_bands" -> settings.withModulationBands(value.integer());
      case "modulation_spacing" -> settings.withModulationSpacing(value.choice(Spacing.class));
      case "window" -> settings.withWindow(value.choice(Weighting.class));
      default -> throw new IllegalStateException("The file format lacks the setting " + key);
    };
  }
}
