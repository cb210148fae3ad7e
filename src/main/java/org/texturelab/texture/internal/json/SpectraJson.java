package org.texturelab.texture.internal.json;

import com.google.gson.JsonObject;
import java.util.Locale;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Limits;
import org.texturelab.spectrum.ArModel;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.spectrum.TonalResidual;
import org.texturelab.spectrum.Tone;
import org.texturelab.synthesis.Target;

/** The residual model and the fine spectrum in a saved texture. */
final class SpectraJson {
  private enum Kind {
    PINK,
    AR,
    TONAL,
    SPECTRUM
  }

  private SpectraJson() {}

  /** A model of a kind that the format does not know is kept as its spectrum at this rate. */
  static JsonObject writeResidual(ResidualModel residual, int sampleRate) {
    if (residual.equals(ResidualModel.pink())) {
      return ofKind(Kind.PINK, new JsonObject());
    }
    if (residual instanceof ArModel model) {
      return ofKind(Kind.AR, write(model));
    }
    if (residual instanceof TonalResidual tonal) {
      var json = new JsonObject();
      json.add("tones", JsonText.list(tonal.tones(), SpectraJson::write));
      json.add("noise", write(tonal.noise()));
      return ofKind(Kind.TONAL, json);
    }
    return ofKind(
        Kind.SPECTRUM,
        write(residual instanceof Spectrum spectrum ? spectrum : residual.spectrum(sampleRate)));
  }

  static ResidualModel readResidual(Field json, int leastRate) {
    return switch (json.get("kind").choice(Kind.class)) {
      case PINK -> ResidualModel.pink();
      case AR -> readAr(json, leastRate);
      case SPECTRUM -> readSpectrum(json, leastRate);
      case TONAL -> {
        ArModel noise = readAr(json.get("noise"), leastRate);
        Field tones = json.get("tones");
        yield tones.build(
            () ->
                new TonalResidual(
                    tones.items().stream().map(SpectraJson::readTone).toList(), noise));
      }
    };
  }

  static JsonObject write(Spectrum spectrum) {
    var json = new JsonObject();
    json.addProperty("name", spectrum.name());
    json.addProperty("sample_rate", spectrum.sampleRate());
    json.add("frequency_hz", JsonText.numbers(spectrum.frequencies()));
    json.add("density", JsonText.numbers(spectrum.density()));
    return json;
  }

  /** Its grid follows from the model's rate, so that any two can be blended point by point. */
  static Spectrum readFine(Field json, int sampleRate) {
    if (json.get("sample_rate").integer() != sampleRate) {
      throw json.get("sample_rate").mustBe(sampleRate + ", as in the settings");
    }
    json.get("density").items((int) Math.round(Target.FINE_SECONDS * sampleRate) / 2 + 1);
    return readSpectrum(json, sampleRate);
  }

  static Spectrum readSpectrum(Field json, int leastRate) {
    Field values = json.get("density");
    double[] density = values.numbers(0, 1e100);
    int rate = rate(json, leastRate);
    Spectrum spectrum = values.build(() -> Spectrum.of(density, rate));
    if (Vectors.peak(density) == 0) {
      throw values.fault("must not all be 0");
    }
    json.get("frequency_hz").items(density.length);
    return spectrum.named(json.get("name").text());
  }

  private static JsonObject write(ArModel model) {
    var json = new JsonObject();
    json.addProperty("name", model.name());
    json.addProperty("sample_rate", model.sampleRate());
    json.addProperty("variance", model.variance());
    json.add("reflection_coefficients", JsonText.numbers(model.reflectionCoefficients()));
    return json;
  }

  private static ArModel readAr(Field json, int leastRate) {
    double[] reflections = json.get("reflection_coefficients").numbers(-1, 1);
    double variance = json.get("variance").number();
    int rate = rate(json, leastRate);
    return json.build(() -> ArModel.ofReflectionCoefficients(reflections, variance, rate))
        .named(json.get("name").text());
  }

  private static JsonObject write(Tone tone) {
    var json = new JsonObject();
    json.addProperty("frequency_hz", tone.hertz());
    json.addProperty("power", tone.power());
    return json;
  }

  private static Tone readTone(Field json) {
    return json.build(
        () -> new Tone(json.get("frequency_hz").number(), json.get("power").number()));
  }

  private static int rate(Field json, int leastRate) {
    return json.get("sample_rate").integer(leastRate, Limits.MAX_SAMPLE_RATE);
  }

  private static JsonObject ofKind(Kind kind, JsonObject members) {
    var json = new JsonObject();
    json.addProperty("kind", kind.name().toLowerCase(Locale.ROOT));
    members.entrySet().forEach(member -> json.add(member.getKey(), member.getValue()));
    return json;
  }
}
