package org.texturelab.spectrum;

import java.util.List;

/**
 * What the start of a synthesis knows beyond the papers' statistics: the states into which a
 * sound's moments fall, and which follows which. A synthesis takes a new walk through them.
 *
 * @param hertz the centres of the bands
 * @param states the states, from the faintest to the strongest
 */
public record StartModel(List<Double> hertz, List<State> states) {
  /**
   * One kind of moment.
   *
   * @param share its share of the time
   * @param seconds how long it lasts, in the mean
   * @param decibels its level in each band, over that band's mean power
   * @param next the probability that each state follows it
   */
  public record State(double share, double seconds, List<Double> decibels, List<Double> next) {
    /** Copies the lists. */
    public State {
      decibels = List.copyOf(decibels);
      next = List.copyOf(next);
    }
  }

  /** Copies the lists. */
  public StartModel {
    hertz = List.copyOf(hertz);
    states = List.copyOf(states);
  }

  @Override
  public String toString() {
    return "A start model of " + states.size() + " states";
  }
}
