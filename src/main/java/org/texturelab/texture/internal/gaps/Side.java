package org.texturelab.texture.internal.gaps;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.Spectrum;

/** The sound on one side of a gap, running towards the gap. So that after it is held backwards. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Side(double[] samples, int rate) {
  /** The most and the least seconds that give the level and the spectrum at the edge. */
  private static final double EDGE_SECONDS = 0.25;

  private static final double LEAST_EDGE_SECONDS = 0.1;

  /** Two stretches are alike if their octaves differ by less than this RMS in dB. */
  private static final double ALIKE = 6;

  /** Another texture has begun where this many stretches in a row are unlike the edge. */
  private static final int UNLIKE = 5;

  private static final int OCTAVES = 8;

  /** An octave counts as no fainter than this share of the whole. */
  private static final double FLOOR = 1e-6;

  public boolean isEmpty() {
    return samples.length < 2;
  }

  public double rms() {
    return isEmpty() ? 0 : Vectors.rms(samples);
  }

  /** No more than this many samples, from the nearest. */
  public Side nearest(int count) {
    return new Side(
        Arrays.copyOfRange(samples, Math.max(0, samples.length - count), samples.length), rate);
  }

  /** What a gap of some samples continues: about as much sound as it is long. */
  public Side edge(int gap) {
    return nearest(Math.max((int) (LEAST_EDGE_SECONDS * rate) + 2, Math.min(gap, stretchLength())));
  }

  private int stretchLength() {
    return Math.max(2, (int) (EDGE_SECONDS * rate));
  }

  /** As far back as sound like that at the edge keeps coming. */
  public Side sameTexture() {
    double[] edge = nearest(stretchLength()).octaves();
    int alike = 1;
    for (int count = 2;
        count * stretchLength() <= samples.length && count - alike <= UNLIKE;
        count++) {
      double[] gaps = stretch(count).octaves();
      Vectors.addScaled(gaps, -1, edge);
      alike = Vectors.rms(gaps) < ALIKE ? count : alike;
    }
    return nearest(alike * stretchLength());
  }

  /**
   * Without a steady rise or fall in level: the median of the slopes between its stretches, which
   * events do not move.
   */
  public Side levelled() {
    double[] levels =
        IntStream.rangeClosed(1, samples.length / stretchLength())
            .mapToDouble(count -> StrictMath.log(stretch(count).rms() + Double.MIN_NORMAL))
            .toArray();
    double[] slopes =
        IntStream.range(0, levels.length)
            .boxed()
            .flatMapToDouble(
                i -> IntStream.range(0, i).mapToDouble(j -> (levels[i] - levels[j]) / (i - j)))
            .sorted()
            .toArray();
    // Stretches that are alike cannot lie further apart.
    double most = StrictMath.log(Decibels.toAmplitude(2 * ALIKE)) / Math.max(1, levels.length);
    double slope =
        slopes.length == 0
            ? 0
            : Math.max(-most, Math.min(most, slopes[slopes.length / 2])) / stretchLength();
    double[] even = new double[samples.length];
    Arrays.setAll(even, t -> samples[t] * StrictMath.exp(-slope * (samples.length - t)));
    return new Side(even, rate);
  }

  /** The stretch that is so many from the gap, where the edge is the first. */
  private Side stretch(int count) {
    return new Side(Arrays.copyOf(nearest(count * stretchLength()).samples, stretchLength()), rate);
  }

  /**
   * The power in dB in each octave, from the Nyquist frequency down. The last holds all that is
   * lower.
   */
  double[] octaves() {
    double[] powers = new double[OCTAVES];
    if (!isEmpty()) {
      Spectrum spectrum =
          Spectrum.welch(Sound.of(samples, rate), Math.max(EDGE_SECONDS / 4, 2.0 / rate));
      double[] density = spectrum.density();
      for (int bin = 0; bin < density.length; bin++) {
        powers[(int) Math.min(OCTAVES - 1, octave(bin, density.length - 1))] +=
            density[bin] * spectrum.resolution();
      }
    }
    double floor = FLOOR * Vectors.sum(powers);
    return Arrays.stream(powers).map(power -> Decibels.ofPower(power + floor)).toArray();
  }

  /** How many octaves a bin lies under the last. */
  static double octave(int bin, int last) {
    return StrictMath.log((double) last / bin) / StrictMath.log(2);
  }
}
