package org.texturelab.cochlea;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.Workers;
import org.texturelab.sound.Sound;

/**
 * A sound taken apart into the frame envelopes of its subbands and what is left when those are
 * divided out, the residual (Kim and Smith, 2016, section 3). Everything is at the model's rate.
 */
public final class Decomposition {
  /** Envelopes are held above this RMS, so that silence can be divided by them. */
  private static final double FLOOR = 1e-12;

  /** Bands are worked on this many at a time, which bounds the memory. */
  private static final int BATCH = 8;

  private final String name;
  private final int length;
  private final Grid grid;
  private final Frames frames;
  private final double[] spectrum;
  private final double[][] rms;

  /** What the residual of each band is multiplied by: the same, until it is edited. */
  private final double[][] envelopes;

  private final Sound source;
  private final Sound residual;

  private Decomposition(Sound sound, ModelSettings settings, Workers workers) {
    name = sound.name();
    double[] samples = ModelInput.samples(sound, settings);
    length = samples.length;
    int padded = Fft.fastSize(length, 2 * settings.hop());
    grid = Grid.of(settings.withEnvelope(EnvelopeKind.FRAME), padded, workers);
    frames = new Frames(grid.frames(), padded);
    double[] extended = Arrays.copyOf(samples, padded);
    for (int t = length; t < padded; t++) {
      extended[t] = samples[Math.max(0, 2 * length - 2 - t)]; // a mirror keeps the last envelopes
    }
    spectrum = Vectors.scale(Fft.spectrum(extended), 1.0 / padded);
    source = sound(name, samples);
    rms = new double[grid.bands()][];
    envelopes = rms;
    residual =
        combine(
            name + " residual",
            workers,
            band -> {
              double[] subband = subbandSamples(band);
              rms[band] = frames.rms(subband);
              return multiply(subband, analysisGain(rms[band]));
            });
  }

  private Decomposition(Decomposition parts, double[][] envelopes) {
    name = parts.name;
    length = parts.length;
    grid = parts.grid;
    frames = parts.frames;
    spectrum = parts.spectrum;
    rms = parts.rms;
    source = parts.source;
    residual = parts.residual;
    this.envelopes = envelopes;
  }

  /**
   * Splits a sound into cochlear bands, and divides each by its envelope: the RMS of frames of 5
   * ms. What is left adds up to the residual, which has no level of its own (Kim and Smith, 2016,
   * section 2).
   *
   * <pre>{@code
   * Sound residual = Decomposition.of(rain).residual();
   * }</pre>
   */
  public static Decomposition of(Sound sound) {
    return of(sound, ModelSettings.standard());
  }

  /** Takes a sound apart under a given model. Its envelopes are frame envelopes regardless. */
  public static Decomposition of(Sound sound, ModelSettings settings) {
    try (var workers = Workers.standard()) {
      return new Decomposition(sound, settings, workers);
    }
  }

  /** The name of the sound. */
  public String name() {
    return name;
  }

  /** The sound that was taken apart: one channel, at the model's rate. */
  public Sound source() {
    return source;
  }

  /** The number of bands. */
  public int bands() {
    return grid.bands();
  }

  /** The filters that made the subbands. */
  public CochlearBank bank() {
    return CochlearBank.of(grid.settings());
  }

  /** The compressed envelopes of all bands (eq. 5 and 6), at the sound's own level. */
  public Cochleagram envelopes() {
    return new Cochleagram(
        name, grid, raised(envelopes, grid.settings().compression()), source.rms());
  }

  /**
   * The same residual under other envelopes, given by band and frame as {@code
   * envelopes().values()} has them. They are compressed, so halving one takes 20 dB off its band.
   *
   * <pre>{@code
   * var taken = Decomposition.of(rain);
   * double[][] edited = taken.envelopes().values();
   * Arrays.fill(edited[20], 0);
   * Sound notched = taken.withEnvelopes(edited).reconstruct();
   * }</pre>
   */
  public Decomposition withEnvelopes(double[][] edited) {
    if (edited.length != bands()
        || Arrays.stream(edited).anyMatch(row -> row.length != grid.frames())) {
      throw new TextureLabException(
          name
              + " has "
              + bands()
              + " envelopes of "
              + grid.frames()
              + " frames each, and these have another shape. Edit a copy of envelopes().values().");
    }
    double[][] expanded = raised(edited, 1 / grid.settings().compression());
    for (int band = 0; band < edited.length; band++) {
      for (int frame = 0; frame < grid.frames(); frame++) {
        if (!(edited[band][frame] >= 0 && Double.isFinite(expanded[band][frame]))) {
          throw new TextureLabException(
              "Envelopes must be finite and not negative, but ["
                  + band
                  + "]["
                  + frame
                  + "] is "
                  + Numbers.brief(edited[band][frame])
                  + ". After a subtraction, use Math.max(0, value).");
        }
      }
    }
    return new Decomposition(this, expanded);
  }

  private static double[][] raised(double[][] rows, double power) {
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(row).map(x -> StrictMath.pow(x, power)).toArray())
        .toArray(double[][]::new);
  }

  /** One band of the sound. Bands count from 0. */
  public Sound subband(int band) {
    return sound(name + " band " + band, subbandSamples(checked(band)));
  }

  /** One band with its envelope divided out, which leaves an RMS near 1 (eq. 7 and 8). */
  public Sound residual(int band) {
    return sound(name + " band " + band + " residual", residualSamples(checked(band)));
  }

  /**
   * The residuals of all bands, filtered again and added (eq. 9). It is far above full scale: to
   * hear or save it, use {@code residual().atLevelOf(source())}.
   */
  public Sound residual() {
    return residual;
  }

  /**
   * The envelope of each band on its residual: unless they were edited, the sound again, exactly.
   */
  public Sound reconstruct() {
    return modulate(
        name + " rebuilt", this::residualSamples, band -> analysisGain(envelopes[band]));
  }

  /**
   * These envelopes on a carrier, such as this or another sound's residual, or noise. Each band of
   * the carrier is first brought to an RMS of 1. A carrier that is too short is repeated.
   */
  public Sound applyTo(Sound carrier) {
    double[] samples = ModelInput.samples(carrier, grid.settings());
    double[] repeated = new double[grid.length()];
    Arrays.setAll(repeated, t -> samples[t % samples.length]);
    double[] carrierSpectrum = grid.spectrum(repeated);
    return modulate(
        name + " envelopes on " + carrier.name(),
        band -> {
          Filter filter = grid.filter(band);
          double[] subband = filter.signal(filter.slice(carrierSpectrum), grid.length());
          return Vectors.scale(subband, 1 / Math.max(Vectors.rms(subband), FLOOR));
        },
        band -> analysisGain(envelopes[band]));
  }

  private Sound modulate(String label, IntFunction<double[]> carrier, IntFunction<double[]> gain) {
    try (var workers = Workers.standard()) {
      return combine(
          label,
          workers,
          band -> {
            double[] signal = carrier.apply(band);
            double[] divisor = gain.apply(band);
            Arrays.setAll(signal, t -> signal[t] / divisor[t]);
            return signal;
          });
    }
  }

  /** Filters each band's signal again, and adds them in the order of the bands. */
  private Sound combine(String label, Workers workers, IntFunction<double[]> signals) {
    double[] sum = new double[spectrum.length];
    double[][] spectra = new double[BATCH][];
    for (int start = 0; start < bands(); start += BATCH) {
      int first = start;
      int count = Math.min(BATCH, bands() - first);
      workers.forEach(count, i -> spectra[i] = Fft.spectrum(signals.apply(first + i)));
      for (int i = 0; i < count; i++) {
        Filter filter = grid.filter(first + i);
        int from = 2 * filter.first();
        filter.addTo(sum, Arrays.copyOfRange(spectra[i], from, from + 2 * filter.width()));
      }
    }
    return sound(label, Fft.signal(sum, grid.length()));
  }

  private double[] subbandSamples(int band) {
    Filter filter = grid.filter(band);
    return filter.signal(filter.slice(spectrum), grid.length());
  }

  private double[] residualSamples(int band) {
    return multiply(subbandSamples(band), analysisGain(rms[band]));
  }

  private double[] analysisGain(double[] envelope) {
    return frames.spread(Arrays.stream(envelope).map(e -> 1 / Math.max(e, FLOOR)).toArray());
  }

  private static double[] multiply(double[] signal, double[] gain) {
    for (int t = 0; t < signal.length; t++) {
      signal[t] *= gain[t];
    }
    return signal;
  }

  private int checked(int band) {
    return Require.between("The band", band, 0, bands() - 1);
  }

  private Sound sound(String label, double[] samples) {
    return Sound.of(Arrays.copyOf(samples, length), grid.settings().sampleRate()).named(label);
  }

  @Override
  public String toString() {
    return name + " as " + bands() + " envelopes and a residual";
  }
}
