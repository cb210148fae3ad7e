package org.texturelab.cochlea;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Workers;

/**
 * The model laid out for sounds of one length: the frames of their envelopes, and the filters.
 *
 * @hidden internal
 */
public final class Grid {
  /** The RMS that the model scales every sound to. */
  public static final double RMS = 0.01;

  /** Envelope transforms are short, so they can bear prime factors up to this. */
  private static final int LARGEST_FACTOR = 100;

  /** A solver's frame rate may be off by this share, which moves no statistic by as much. */
  private static final double MOST_SHIFT = 0.005;

  private final ModelSettings settings;
  private final int length;
  private final int frames;
  private final List<Filter> filters;

  private Grid(ModelSettings settings, int length, int frames, List<Filter> filters) {
    this.settings = settings;
    this.length = length;
    this.filters = filters;
    this.frames = frames;
  }

  /**
   * The grid for this many samples. Its frames are a hop apart if that divides the length well, and
   * otherwise very nearly so: any length makes a seamless loop.
   */
  public static Grid of(ModelSettings settings, int length, Workers workers) {
    var bank = CochlearBank.of(settings);
    var filters = new Filter[bank.size()];
    workers.forEach(filters.length, band -> filters[band] = bank.filter(band, length));
    int pairs = (int) Math.max(1, Math.round(length / (2.0 * settings.hop())));
    while (!isBearable(pairs)) {
      pairs++;
    }
    return new Grid(settings, length, 2 * pairs, List.of(filters));
  }

  /** The same for a solver: with the nearest number of frames that is quick to transform. */
  public Grid withQuickFrames() {
    for (int shift = 0; shift <= MOST_SHIFT * frames; shift += 2) {
      for (int count : new int[] {frames - shift, frames + shift}) {
        if (count <= length && Fft.isFast(count)) {
          return new Grid(settings, length, count, filters);
        }
      }
    }
    return this;
  }

  /** The greatest length, up to this one, whose frames are exactly a hop apart. */
  public static int trimmed(ModelSettings settings, int length) {
    int pairs = length / (2 * settings.hop());
    while (!isBearable(pairs)) {
      pairs--;
    }
    return pairs * 2 * settings.hop();
  }

  private static boolean isBearable(int size) {
    int rest = size;
    for (int factor = 2; factor <= LARGEST_FACTOR; factor++) {
      while (rest > 1 && rest % factor == 0) {
        rest /= factor;
      }
    }
    return rest <= 1;
  }

  /** The model's settings. */
  public ModelSettings settings() {
    return settings;
  }

  /** The number of samples. */
  public int length() {
    return length;
  }

  /** The duration in seconds. */
  public double seconds() {
    return (double) length / settings.sampleRate();
  }

  /** The number of values in an envelope, which is even. */
  public int frames() {
    return frames;
  }

  /** Envelope values a second. */
  public double frameRate() {
    return (double) frames * settings.sampleRate() / length;
  }

  /** The number of cochlear filters. */
  public int bands() {
    return filters.size();
  }

  /** One cochlear filter. */
  public Filter filter(int band) {
    return filters.get(band);
  }

  /** The length if that is quick to transform, or else the next power of two. */
  int fullSize() {
    return Fft.isFast(length) ? length : Fft.powerOfTwo(length);
  }

  /** The model's spectrum of a signal: without its mean, and at the model's RMS unless silent. */
  public double[] spectrum(double[] signal) {
    double[] centred = Vectors.centre(Arrays.copyOf(signal, length));
    double rms = Vectors.rms(centred);
    return Vectors.scale(Fft.spectrum(centred), rms > 0 ? RMS / rms / length : 0);
  }

  /** The signal that has this spectrum, at a given RMS. */
  public double[] signal(double[] spectrum, double rms) {
    double[] signal = Fft.signal(spectrum, length);
    double found = Vectors.rms(signal);
    return Vectors.scale(signal, found > 0 ? rms / found : 0);
  }

  /** The power of a spectrum in each band. */
  public double[] bandPowers(double[] spectrum) {
    return IntStream.range(0, bands())
        .mapToObj(this::filter)
        .mapToDouble(filter -> filter.power(filter.slice(spectrum)))
        .toArray();
  }
}
