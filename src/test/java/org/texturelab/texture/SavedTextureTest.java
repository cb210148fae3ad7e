package org.texturelab.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.cochlea.Spacing;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.notebook.Notebook;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.ArModel;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.spectrum.TonalResidual;
import org.texturelab.statistics.Statistic;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.testing.RecordingHost;
import org.texturelab.testing.TextVariants;

class SavedTextureTest {
  private static final ModelSettings SMALL =
      ModelSettings.standard().withSampleRate(8000).withBands(6);
  private static final SynthesisOptions BRIEF = SynthesisOptions.seconds(1).maxEvaluations(4);

  @TempDir Path folder;

  private static String versionOne() throws IOException {
    try (var in = SavedTextureTest.class.getResourceAsStream("version-1.json")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private Path file() {
    return folder.resolve("texture.json");
  }

  private Texture load(String json) throws IOException {
    return Texture.load(Files.writeString(file(), json));
  }

  private Texture reloaded(Texture texture) {
    texture.save(file());
    return Texture.load(file());
  }

  private static double[] samples(Texture texture) {
    return texture.synthesize(BRIEF).sound().samples();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLoadedTextureSynthesizesTheSameBytes(boolean struck) throws IOException {
    Texture texture =
        Texture.of(struck ? Examples.windChimes(3, 1) : Examples.rain(1.5, 1), SMALL)
            .named("<a> \"風鈴\"\n");
    assertThat(texture.target().strikes().isPresent()).isEqualTo(struck);
    Texture loaded = reloaded(texture);
    assertThat(loaded).isEqualTo(texture);
    assertThat(loaded.name()).isEqualTo(texture.name());
    assertThat(samples(loaded)).isEqualTo(samples(texture));
    String first = Files.readString(file());
    loaded.save(file());
    assertThat(Files.readString(file())).isEqualTo(first);
  }

  @Test
  void everySettingIsKept() {
    ModelSettings settings =
        ModelSettings.kimSmith()
            .withSampleRate(11_025)
            .withBands(5)
            .withOvercompleteness(2)
            .withLowestFrequency(52.5)
            .withCompression(0.5)
            .withEnvelopeRate(210)
            .withModulationBands(9)
            .withCochlearSpacing(Spacing.LINEAR)
            .withModulationSpacing(Spacing.LINEAR);
    Texture texture = Texture.of(Examples.rain(1.5, 1), settings);
    assertThat(reloaded(texture)).isEqualTo(texture);
  }

  @Test
  void emptyBandsDigitalSilenceAndBlendsStayWithinTheBounds() {
    double[] sine = new double[16_000];
    Arrays.setAll(sine, i -> StrictMath.sin(2 * Math.PI * i / 8));
    double[] click = new double[16_000];
    click[8000] = 1;
    Texture tone = Texture.of(Sound.of(sine, 8000), SMALL);
    Texture tick = Texture.of(Sound.of(click, 8000), SMALL);
    for (Texture texture :
        List.of(
            tone, tick, tone.interpolate(tick, 0.3), tick.faster(3), tick.withNoiseMarginals())) {
      assertThat(reloaded(texture)).isEqualTo(texture);
    }
  }

  @Test
  void everyResidualIsKeptAndAUsersOwnAsItsSpectrum() throws IOException {
    Texture texture = load(versionOne());
    Sound noise = Examples.pinkNoise(1, 1);
    for (ResidualModel residual :
        List.of(
            ResidualModel.pink(),
            ArModel.fit(noise, 0),
            ArModel.fit(noise, 12),
            Spectrum.welch(noise, 0.01))) {
      assertThat(reloaded(texture.withResidual(residual)))
          .isEqualTo(texture.withResidual(residual));
    }
    ResidualModel own = hertz -> 1 / (1 + hertz);
    assertThat(reloaded(texture.withResidual(own)).residual()).isEqualTo(own.spectrum(8000));
  }

  @Test
  void aFileOfVersionOneStillOpensAndSynthesizes() throws IOException {
    Texture texture = load(versionOne());
    assertThat(texture.name()).isEqualTo("wind chimes");
    assertThat(texture.residual()).isInstanceOf(TonalResidual.class);
    assertThat(texture.target().strikes()).isPresent();
    assertThat(texture.synthesize(BRIEF).sound().rms()).isCloseTo(0.04927, within(1e-3));
  }

  @Test
  void encodingsAndTheOrderOfKeysChangeNothing() throws IOException {
    Texture texture = load(versionOne());
    for (byte[] bytes : TextVariants.encodings(versionOne())) {
      assertThat(Texture.isSaved(Files.write(file(), bytes))).isTrue();
      assertThat(Texture.load(file())).isEqualTo(texture);
    }
    assertThat(load(TextVariants.reordered(versionOne()))).isEqualTo(texture);
  }

  @Test
  void theRequiredClassesAreEnoughToPlotBlendAndSynthesize() throws IOException {
    Texture whole = load(versionOne());
    JsonObject json = JsonParser.parseString(versionOne()).getAsJsonObject();
    var required = EnumSet.range(Statistic.POWER, Statistic.HISTOGRAM);
    EnumSet.complementOf(required).forEach(s -> json.getAsJsonObject("statistics").remove(s.key()));
    Texture bare = load(json.toString());
    assertThat(bare.statistics().classes()).isEqualTo(required);
    for (Texture texture :
        List.of(
            bare,
            bare.interpolate(whole, 0.5),
            whole.interpolate(bare, 0.5, Interpolation.LINEAR),
            bare.faster(2))) {
      assertThat(Vectors.peak(samples(texture))).isPositive().isFinite();
    }
    assertThat(Notebook.plot(bare).toSvg()).contains("<svg");
    assertThat(Notebook.compare(whole, bare).toSvg()).contains("<svg");
    assertThat(Notebook.table(bare, whole, bare).column("lag_s").countMissing())
        .isEqualTo(
            2 * Notebook.table(bare).rowCount()
                + Notebook.table(whole).column("lag_s").countMissing());
  }

  @Test
  void anUnknownClassIsLeftOutWithANote() throws IOException {
    Texture whole = load(versionOne());
    try (var host = new RecordingHost()) {
      assertThat(
              load(versionOne().replace("\"statistics\": {", "\"statistics\": {\"sparkle\": {},")))
          .isEqualTo(whole);
      assertThat(host.notes).singleElement().asString().contains("sparkle");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          version | 4 | version 4, from a newer TextureLab
          format | 1 | not a saved texture
          level | 0 | level must be an RMS above 0
          settings.bands | 100000 | settings.bands is wrong
          settings.bands | 4.5 | settings.bands must be a whole number
          settings.bands | 30 | statistics.power.values must have 25 entries
          settings.lowest_frequency | 21 | statistics.power.axes.band_hz[0] must be 21
          settings.window | "round" | settings.window must be
          settings.colour | 1 | settings.colour is not a setting
          statistics.histogram | null | statistics.histogram is missing
          statistics.power.values | [0, 0, 0, 0, 0] | statistics.power.values must not all be 0
          statistics.variance.values | [1, 1, -1, 1, 1] | statistics.variance.values[2] must be from 0
          statistics.skew.values | [1, NaN, 1, 1, 1] | statistics.skew.values[1] must be a finite number
          statistics.c.values | [[2, 0, 0, 0, 0], 0, 0, 0, 0] | statistics.c.values[0][0] must be from -1
          residual.noise.reflection_coefficients | [1] | residual.noise is wrong
          residual.noise.sample_rate | 100 | residual.noise.sample_rate must be from 8000
          fine_spectrum.density | [1, 1] | fine_spectrum.density must have 401 entries
          strikes.spread | -1 | strikes is wrong. The spread
          """)
  void aRefusalNamesTheField(String path, String value, String message) throws IOException {
    JsonObject json = JsonParser.parseString(versionOne()).getAsJsonObject();
    JsonObject parent = json;
    String[] keys = path.split("\\.", -1);
    for (int i = 0; i < keys.length - 1; i++) {
      parent = parent.getAsJsonObject(keys[i]);
    }
    parent.add(keys[keys.length - 1], JsonParser.parseString(value));
    assertThatThrownBy(() -> load(json.toString()))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContainingAll("texture.json", message);
  }

  @Test
  void aRecordingIsToldByItsContentAndNeverReplaced() throws IOException {
    Texture texture = load(versionOne());
    Path recording = folder.resolve("rain.wav");
    Examples.rain(1, 1).save(recording);
    assertThatThrownBy(() -> texture.save(recording)).hasMessageContaining("not a saved texture");
    Path misnamed = Files.copy(recording, folder.resolve("rain.json"));
    assertThat(Texture.isSaved(misnamed)).isFalse();
    assertThat(Texture.isSaved(folder.resolve("missing.json"))).isFalse();
    assertThatThrownBy(() -> Texture.load(misnamed)).hasMessageContaining("Sound.load");
  }

  /** 300 refusals of 500 is a regression bound: it shows that the damage reaches the reader. */
  @Test
  @Timeout(120)
  void aDamagedFileGivesATextureOrOurOwnError() throws IOException {
    assertThat(TextVariants.refusals(versionOne(), file(), 500, Texture::load))
        .hasSizeGreaterThan(300)
        .allMatch(message -> message.startsWith("Cannot read " + file()));
  }
}
