package org.texturelab.sinusoids;

import org.texturelab.dsp.Decibels;

/** What is counted about atoms. Each has cells, in which histograms and dependencies are kept. */
public enum AtomParameter {
  /** In hertz. A cell is a semitone, centred on a note of the scale with A at 440 Hz. */
  FREQUENCY("Frequency (Hz)", "frequency_hz"),
  /** In semitones above C. A cell is a semitone. */
  CHROMA("Chroma", "chroma"),
  /** The peak, in decibels below full scale. A cell is 3 dB. */
  AMPLITUDE("Amplitude (dB)", "amplitude_db"),
  /** In seconds. A cell is a factor of √2. */
  DURATION("Duration (s)", "duration_s"),
  /** The start, in seconds. A cell is 0.25 s. */
  TIME("Time (s)", "start_s"),
  /** From 0 to 1. A cell is 0.02. */
  CENTROID("Time centroid", "centroid");

  /** Values are drawn more finely than they are conditioned on: to 4 cents, or 10 ms. */
  static final int STEPS_PER_CELL = 25;

  private static final double LN_2 = StrictMath.log(2);

  private final String label;
  private final String key;

  AtomParameter(String label, String key) {
    this.label = label;
    this.key = key;
  }

  /** The label of an axis, with its unit. */
  public String label() {
    return label;
  }

  /** The name of a table's column. */
  public String key() {
    return key;
  }

  /** The atom's value, in this parameter's unit. */
  public double of(Atom atom) {
    return switch (this) {
      case FREQUENCY -> atom.frequency();
      case CHROMA -> atom.chroma();
      case AMPLITUDE -> Decibels.ofAmplitude(atom.amplitude());
      case DURATION -> atom.duration();
      case TIME -> atom.start();
      case CENTROID -> atom.centroid();
    };
  }

  /** The MIDI note number. */
  static double pitch(double hertz) {
    return 69 + 12 * StrictMath.log(hertz / 440) / LN_2;
  }

  /** The step that holds the atom. The offsets keep common values away from the edges. */
  int step(Atom atom) {
    double value = of(atom);
    double cells =
        switch (this) {
          case FREQUENCY -> pitch(value) + 0.5;
          case CHROMA -> (value + 0.5) % 12;
          case AMPLITUDE -> value / 3;
          case DURATION -> 2 * StrictMath.log(value / 0.02) / LN_2 + 0.5;
          case TIME -> (value + 0.005) / 0.25;
          case CENTROID -> value / 0.02 + 0.5;
        };
    return (int) Math.floor(cells * STEPS_PER_CELL);
  }

  int cell(Atom atom) {
    return cellOf(step(atom));
  }

  static int cellOf(int step) {
    return Math.floorDiv(step, STEPS_PER_CELL);
  }

  /** The value at a position counted in cells: the inverse of the scale in {@link #step}. */
  double valueAt(double cells) {
    return switch (this) {
      case FREQUENCY -> 440 * StrictMath.pow(2, (cells - 69.5) / 12);
      case CHROMA -> cells - 0.5;
      case AMPLITUDE -> 3 * cells;
      case DURATION -> 0.02 * StrictMath.pow(2, (cells - 0.5) / 2);
      case TIME -> 0.25 * cells - 0.005;
      case CENTROID -> 0.02 * (cells - 0.5);
    };
  }
}
