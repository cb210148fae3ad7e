package org.texturelab.cochlea;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Require;

/**
 * The settings of the auditory model. Start from a preset and change what you need: {@code
 * ModelSettings.standard().withBands(120)}. Each change returns new settings.
 */
public final class ModelSettings {
  static final int LOWEST_RATE = 8000;
  static final int HIGHEST_RATE = 96_000;

  private static final ModelSettings STANDARD = new ModelSettings(new Values());

  /** Written only while new settings are being made. */
  private static final class Values {
    int sampleRate = 20_000;
    int bands = 30;
    int overcompleteness = 1;
    double lowestFrequency = 20;
    Spacing cochlearSpacing = Spacing.AUDITORY;
    double compression = 0.3;
    EnvelopeKind envelope = EnvelopeKind.HILBERT;
    int envelopeRate = 400;
    int modulationBands = 20;
    Spacing modulationSpacing = Spacing.AUDITORY;
    Weighting window = Weighting.TAPER;
    boolean stereo;

    Values copy() {
      var copy = new Values();
      copy.sampleRate = sampleRate;
      copy.bands = bands;
      copy.overcompleteness = overcompleteness;
      copy.lowestFrequency = lowestFrequency;
      copy.cochlearSpacing = cochlearSpacing;
      copy.compression = compression;
      copy.envelope = envelope;
      copy.envelopeRate = envelopeRate;
      copy.modulationBands = modulationBands;
      copy.modulationSpacing = modulationSpacing;
      copy.window = window;
      copy.stereo = stereo;
      return copy;
    }
  }

  private final Values values;

  private ModelSettings(Values values) {
    this.values = values;
  }

  /** The defaults, which are those of {@link #mcDermottSimoncelli}. */
  public static ModelSettings standard() {
    return STANDARD;
  }

  /** The 2011 model: 20 kHz, 30 bands, Hilbert envelopes to the power 0.3, a tapered window. */
  public static ModelSettings mcDermottSimoncelli() {
    return STANDARD;
  }

  /** The 2016 model: the same banks, with frame envelopes and a uniform window. */
  public static ModelSettings kimSmith() {
    return STANDARD.withEnvelope(EnvelopeKind.FRAME).withWindow(Weighting.UNIFORM);
  }

  /** The model's sample rate in hertz. Sounds are resampled to it. */
  public int sampleRate() {
    return values.sampleRate;
  }

  /** Another rate in hertz. Bands keep their spacing, so a higher rate adds bands. */
  public ModelSettings withSampleRate(int hertz) {
    Require.between("The model's sample rate in Hz", hertz, LOWEST_RATE, HIGHEST_RATE);
    return with(v -> v.sampleRate = hertz);
  }

  /** The number of bands up to 10 kHz as the papers count them, without the two edge filters. */
  public int bands() {
    return values.bands;
  }

  /** Another number of bands, such as the 7 or 120 of the 2011 paper. */
  public ModelSettings withBands(int bands) {
    Require.between("The number of bands", bands, 2, Limits.MAX_BANDS);
    return with(v -> v.bands = bands);
  }

  /** How many filters stand in the place of one. */
  public int overcompleteness() {
    return values.overcompleteness;
  }

  /** This many times more filters, of the same width. The 2011 paper tries 4. */
  public ModelSettings withOvercompleteness(int factor) {
    Require.between("The overcompleteness", factor, 1, 8);
    return with(v -> v.overcompleteness = factor);
  }

  /** The centre of the lowest filter, in hertz. */
  public double lowestFrequency() {
    return values.lowestFrequency;
  }

  /** Another centre for the lowest filter, in hertz. */
  public ModelSettings withLowestFrequency(double hertz) {
    Require.between("The lowest frequency in Hz", hertz, 1, 1000);
    return with(v -> v.lowestFrequency = hertz);
  }

  /** How the cochlear filters are spread. */
  public Spacing cochlearSpacing() {
    return values.cochlearSpacing;
  }

  /** Another spread of the cochlear filters. */
  public ModelSettings withCochlearSpacing(Spacing spacing) {
    return with(v -> v.cochlearSpacing = Objects.requireNonNull(spacing));
  }

  /** The power that envelopes are raised to. */
  public double compression() {
    return values.compression;
  }

  /** Another power for envelopes; 1 is no compression. */
  public ModelSettings withCompression(double power) {
    Require.between("The compression", power, 0.1, 1);
    return with(v -> v.compression = power);
  }

  /** How envelopes are taken. */
  public EnvelopeKind envelope() {
    return values.envelope;
  }

  /** Another kind of envelope. */
  public ModelSettings withEnvelope(EnvelopeKind kind) {
    return with(v -> v.envelope = Objects.requireNonNull(kind));
  }

  /** The envelopes' rate as asked for, in hertz. The true one is the sample rate over the hop. */
  public int envelopeRate() {
    return values.envelopeRate;
  }

  /** Another envelope rate in hertz. The modulation filters reach up to half of it. */
  public ModelSettings withEnvelopeRate(int hertz) {
    Require.between("The envelope rate in Hz", hertz, 100, 2000);
    return with(v -> v.envelopeRate = hertz);
  }

  /** The number of modulation filters. */
  public int modulationBands() {
    return values.modulationBands;
  }

  /** Another number of modulation filters. */
  public ModelSettings withModulationBands(int bands) {
    Require.between("The number of modulation bands", bands, 8, 80);
    return with(v -> v.modulationBands = bands);
  }

  /** How the modulation filters are spread. */
  public Spacing modulationSpacing() {
    return values.modulationSpacing;
  }

  /** Another spread of the modulation filters. */
  public ModelSettings withModulationSpacing(Spacing spacing) {
    return with(v -> v.modulationSpacing = Objects.requireNonNull(spacing));
  }

  /** The window under which a recording is measured. A synthesis always has a uniform one. */
  public Weighting window() {
    return values.window;
  }

  /** Another window for recordings. */
  public ModelSettings withWindow(Weighting window) {
    return with(v -> v.window = Objects.requireNonNull(window));
  }

  /** Whether a texture keeps two channels apart. */
  public boolean stereo() {
    return values.stereo;
  }

  /**
   * Whether a texture holds each of two channels and the statistics between them, or their mix,
   * which is the default. All else that takes settings works on the mix.
   *
   * <pre>{@code
   * var wide = Texture.of(rain, ModelSettings.standard().withStereo(true));
   * }</pre>
   */
  public ModelSettings withStereo(boolean stereo) {
    return stereo == values.stereo ? this : with(v -> v.stereo = stereo);
  }

  /** The number of samples from one envelope value to the next. */
  public int hop() {
    return (int) Math.round((double) values.sampleRate / values.envelopeRate);
  }

  /**
   * Every setting by its name, in a fixed order: numbers, and enum constants. Only stereo settings
   * list their channels.
   */
  public Map<String, Object> asMap() {
    var map = new LinkedHashMap<String, Object>();
    map.put("sample_rate", sampleRate());
    map.put("bands", bands());
    map.put("overcompleteness", overcompleteness());
    map.put("lowest_frequency", lowestFrequency());
    map.put("cochlear_spacing", cochlearSpacing());
    map.put("compression", compression());
    map.put("envelope", envelope());
    map.put("envelope_rate", envelopeRate());
    map.put("modulation_bands", modulationBands());
    map.put("modulation_spacing", modulationSpacing());
    map.put("window", window());
    if (stereo()) {
      map.put("channels", 2);
    }
    return Collections.unmodifiableMap(map);
  }

  private ModelSettings with(Consumer<Values> change) {
    Values changed = values.copy();
    change.accept(changed);
    return new ModelSettings(changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ModelSettings settings && asMap().equals(settings.asMap());
  }

  @Override
  public int hashCode() {
    return asMap().hashCode();
  }

  /** The settings that differ from the standard ones. */
  @Override
  public String toString() {
    var changes = new StringJoiner(", ", "standard settings with ", "");
    changes.setEmptyValue("standard settings");
    Map<String, Object> standard = STANDARD.asMap();
    asMap()
        .forEach(
            (name, value) -> {
              if (!value.equals(standard.get(name))) {
                changes.add((name.replace('_', ' ') + " " + value).toLowerCase(Locale.ROOT));
              }
            });
    return changes.toString();
  }
}
