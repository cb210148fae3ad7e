package org.texturelab.spectrum.internal.markov;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texturelab.dsp.Vectors;

/**
 * A sound's moments, sorted into states: the mean spectra of each, and the visits that it had. The
 * visits are sorted, so their order in the recording is not kept.
 *
 * @param decibels by {@link View}, state and band. The last view has the level over that band's
 *     mean power, and each of the others the detail that it adds to the next
 * @param visits by state
 * @param beat the beat in seconds to which the phases refer, or 0
 */
@SuppressWarnings("ArrayRecordComponent") // nobody changes the array, and equals reads it
public record States(double[][][] decibels, List<List<Visit>> visits, double beat) {
  /** A state lasts a whole number of steps of this many seconds. */
  public static final double STEP = 0.0032;

  /**
   * One stay in a state.
   *
   * @param steps how long it lasted
   * @param next the state that followed
   * @param phase how many steps into the beat it ended, or 0 if there is none
   */
  public record Visit(int steps, int next, int phase) {}

  /** Each state's share of the time. */
  public double[] shares() {
    double[] steps =
        visits.stream().mapToDouble(all -> all.stream().mapToInt(Visit::steps).sum()).toArray();
    return Vectors.scale(steps, 1 / Vectors.sum(steps));
  }

  /** A state's level in each band of the middle view. */
  List<Double> spectrum(int state, List<View> views) {
    double[] levels = views.get(1).spread(views.get(2), decibels[2][state]);
    Vectors.addScaled(levels, 1, decibels[1][state]);
    return Arrays.stream(levels).boxed().toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof States that
        && visits.equals(that.visits)
        && beat == that.beat
        && Arrays.deepEquals(decibels, that.decibels);
  }

  @Override
  public int hashCode() {
    return Objects.hash(visits, beat);
  }
}
