package org.texturelab.sinusoids.internal.tracking;

import java.util.Arrays;

/**
 * The phase of a partial over one hop, in turns: the smoothest cubic that meets the frequency and
 * phase of the frames at both ends (McAulay and Quatieri). Time is counted in samples.
 */
record PhaseTrack(double start, double slope, double square, double cube) {
  private static final double TURN = 2 * Math.PI;
  private static final int STEPS = 4096;
  private static final double[] COSINE = cosines();

  /**
   * The hop from the partial's frame of this index to the next. Index −1 is the fade in, and the
   * last index is the fade out; over those, the frequency is held.
   */
  static PhaseTrack of(Track partial, int index, int hop, int rate) {
    int from = Math.max(index, 0);
    double start = partial.phase(from) / TURN;
    double slope = partial.frequency(from) / rate;
    if (index < 0 || index == partial.frames() - 1) {
      return new PhaseTrack(index < 0 ? start - slope * hop : start, slope, 0, 0);
    }
    double glide = partial.frequency(index + 1) / rate - slope;
    double gap = partial.phase(index + 1) / TURN - start - slope * hop;
    gap += Math.rint(glide * hop / 2 - gap);
    return new PhaseTrack(
        start, slope, (3 * gap / hop - glide) / hop, (glide - 2 * gap / hop) / hop / hop);
  }

  /** Adds the cosine to the samples from..to, with an amplitude that changes by step a sample. */
  void addTo(double[] samples, int from, int to, double amplitude, double step) {
    long phase = fixed(start);
    long first = fixed(slope + square + cube);
    long second = fixed(2 * square + 6 * cube);
    long third = fixed(6 * cube);
    double gain = amplitude;
    for (int i = from; i < to; i++) {
      samples[i] += gain * cosine(phase);
      gain += step;
      phase += first;
      first += second;
      second += third;
    }
  }

  /** A whole turn is 2⁶⁴, so that phase wraps by overflow and differences add exactly. */
  private static long fixed(double turns) {
    return (long) ((turns - Math.rint(turns)) * 0x1p64);
  }

  /** Interpolated from the table, to −130 dB. */
  private static double cosine(long phase) {
    int index = (int) (phase >>> 52);
    double share = (int) ((phase >>> 28) & 0xFFFFFF) * 0x1p-24;
    return COSINE[index] + share * (COSINE[index + 1] - COSINE[index]);
  }

  private static double[] cosines() {
    double[] table = new double[STEPS + 1];
    Arrays.setAll(table, i -> StrictMath.cos(TURN * i / STEPS));
    return table;
  }
}
