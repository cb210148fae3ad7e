package org.texturelab.app.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.spectrum.ArModel;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.spectrum.TonalResidual;
import org.texturelab.statistics.CustomStatistic;
import org.texturelab.statistics.Dimension;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.synthesis.Strikes;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.texture.Texture;

/**
 * Released textures open whole. Each field of version 1 is looked up through the public API, so
 * that holds whatever format a later version saves in.
 */
class ReleasedTexturesTest {
  @ParameterizedTest
  @CsvSource({"plain.json, ar, false", "tonal.json, tonal, false", "struck.json, tonal, true"})
  void everyStoredValueIsInTheLoadedTexture(String file, String residual, boolean struck)
      throws IOException {
    JsonObject stored = ReleasedFiles.json(file);
    assertThat(stored.remove("format").getAsString()).isEqualTo("texturelab-texture");
    assertThat(stored.remove("version").getAsInt()).isEqualTo(1);
    assertThat(stored.getAsJsonObject("residual").get("kind").getAsString()).isEqualTo(residual);

    var texture = Texture.load(ReleasedFiles.path(file));

    assertThat(texture.strikes().isPresent()).isEqualTo(struck);
    assertHolds(file, new Gson().toJsonTree(fields(texture)), stored);
  }

  /** The API does not show events or the list of further classes, so these are saved again. */
  @ParameterizedTest
  @CsvSource({
    "stereo.json, right_channel",
    "calls.json, events",
    "bursts.json, events",
    "custom.json, custom_statistics"
  })
  void everyValueOfVersionTwoIsSavedAgain(String name, String field, @TempDir Path folder)
      throws IOException {
    JsonObject stored = ReleasedFiles.json("0.2.0/" + name);
    assertThat(stored.remove("version").getAsInt()).isEqualTo(2);
    assertThat(stored.has(field)).isTrue();

    var texture = Texture.load(ReleasedFiles.path("0.2.0/" + name));
    texture.save(folder.resolve(name));
    JsonObject saved =
        JsonParser.parseString(Files.readString(folder.resolve(name))).getAsJsonObject();
    migrate(stored, saved);
    assertHolds(name, saved, stored);
    assertThat(Texture.load(folder.resolve(name))).isEqualTo(texture);
  }

  @Test
  void aStoredCustomStatisticIsImposedOnceItsCodeIsGiven() {
    var rise = CustomStatistic.average("rise", 0.02, (before, now) -> Math.max(now - before, 0));

    var texture = Texture.load(ReleasedFiles.path("0.2.0/custom.json"), rise);

    var brief = SynthesisOptions.seconds(1).maxEvaluations(4);
    assertThat(texture.synthesize(brief).convergence().allSnrs()).containsKey(rise);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plain.json",
        "tonal.json",
        "struck.json",
        "0.2.0/stereo.json",
        "0.2.0/calls.json",
        "0.2.0/bursts.json"
      })
  void itSynthesizesAtItsStoredLevel(String file) throws IOException {
    var brief = SynthesisOptions.seconds(1).maxEvaluations(4);

    var sound = Texture.load(ReleasedFiles.path(file)).synthesize(brief).sound();

    assertThat(sound.seconds()).isEqualTo(1);
    assertThat(sound.channel(0).rms())
        .isCloseTo(ReleasedFiles.json(file).get("level").getAsDouble(), withinPercentage(1));
  }

  /**
   * The solver of version 2 kept notes of chance, and added classes as it went. Those are now
   * listed.
   */
  private static void migrate(JsonObject stored, JsonObject saved) {
    JsonObject classes = stored.remove("further_classes").getAsJsonObject();
    assertThat(classes.keySet()).isSubsetOf("needed", "chance");
    assertThat(saved.getAsJsonObject("further_classes").getAsJsonArray("needed").asList())
        .containsAll(classes.getAsJsonArray("needed").asList());
    if (stored.has("right_channel")) {
      migrate(stored.getAsJsonObject("right_channel"), saved.getAsJsonObject("right_channel"));
    }
  }

  private static void assertHolds(String path, JsonElement loaded, JsonElement stored) {
    assertThat(loaded).as(path).isNotNull();
    if (stored instanceof JsonObject object) {
      object
          .asMap()
          .forEach(
              (key, value) ->
                  assertHolds(path + "." + key, loaded.getAsJsonObject().get(key), value));
    } else if (stored instanceof JsonArray) {
      List<JsonElement> found = flat(loaded).toList();
      List<JsonElement> wanted = flat(stored).toList();
      assertThat(found.size()).as(path + " size").isEqualTo(wanted.size());
      for (int i = 0; i < wanted.size(); i++) {
        assertHolds(path + "[" + i + "]", found.get(i), wanted.get(i));
      }
    } else if (stored.getAsJsonPrimitive().isNumber()) {
      assertThat(loaded.getAsDouble()).as(path).isEqualTo(stored.getAsDouble());
    } else {
      assertThat(loaded.getAsString()).as(path).isEqualTo(stored.getAsString());
    }
  }

  // The file nests a statistic's values, and the API gives them flat in the same order.
  private static Stream<JsonElement> flat(JsonElement json) {
    return json instanceof JsonArray array
        ? array.asList().stream().flatMap(ReleasedTexturesTest::flat)
        : Stream.of(json);
  }

  private static Map<String, Object> fields(Texture texture) {
    var settings = new HashMap<>(texture.settings().asMap());
    settings.replaceAll(
        (key, value) -> value instanceof Enum<?> e ? e.name().toLowerCase(Locale.ROOT) : value);
    var statistics = new HashMap<String, Object>();
    for (Statistic statistic : texture.statistics().classes()) {
      statistics.put(statistic.key(), fields(texture.statistics(), statistic));
    }
    var fields = new HashMap<String, Object>();
    fields.put("name", texture.name());
    fields.put("level", texture.level());
    fields.put("settings", settings);
    fields.put("statistics", statistics);
    fields.put("residual", residual(texture.residual()));
    texture.fineSpectrum().ifPresent(fine -> fields.put("fine_spectrum", spectrum(fine)));
    texture.strikes().ifPresent(strikes -> fields.put("strikes", strikes(strikes)));
    return fields;
  }

  private static Map<String, Object> fields(Statistics all, Statistic statistic) {
    List<Dimension> dimensions = all.dimensions(statistic);
    var axes = new HashMap<String, Object>();
    dimensions.forEach(dimension -> axes.put(dimension.name(), dimension.positions()));
    var names = dimensions.stream().map(Dimension::name).toList();
    return Map.of("dimensions", names, "axes", axes, "values", all.values(statistic));
  }

  private static Map<String, Object> residual(ResidualModel model) {
    if (model instanceof TonalResidual tonal) {
      var tones =
          tonal.tones().stream().map(t -> Map.of("frequency_hz", t.hertz(), "power", t.power()));
      return Map.of("kind", "tonal", "tones", tones.toList(), "noise", residual(tonal.noise()));
    }
    var ar = (ArModel) model;
    return Map.of(
        "kind", "ar",
        "name", ar.name(),
        "sample_rate", ar.sampleRate(),
        "variance", ar.variance(),
        "reflection_coefficients", ar.reflectionCoefficients());
  }

  private static Map<String, Object> spectrum(Spectrum spectrum) {
    return Map.of(
        "name", spectrum.name(),
        "sample_rate", spectrum.sampleRate(),
        "frequency_hz", spectrum.frequencies(),
        "density", spectrum.density());
  }

  private static Map<String, Object> strikes(Strikes strikes) {
    return Map.of(
        "spread", strikes.spread(),
        "click_decay_s", strikes.clickSeconds(),
        "click_share", strikes.clickShare(),
        "kinds", strikes.kinds().stream().map(ReleasedTexturesTest::kind).toList());
  }

  private static Map<String, Object> kind(Strikes.Kind kind) {
    var modes =
        kind.modes().stream()
            .map(
                m ->
                    Map.of(
                        "frequency_hz",
                        m.hertz(),
                        "amplitude",
                        m.amplitude(),
                        "decay_s",
                        m.seconds()));
    return Map.of("per_second", kind.perSecond(), "modes", modes.toList());
  }
}
