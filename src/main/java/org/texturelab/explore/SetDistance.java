package org.texturelab.explore;

import org.texturelab.runtime.Numbers;

/**
 * How far two sets of sounds lie apart, and how varied each is, as means of {@link Distance}.
 *
 * @param between the mean over pairs with one sound from each set
 * @param withinFirst the diversity of the first set: the mean over pairs of its sounds
 * @param withinSecond the same for the second
 */
public record SetDistance(double between, double withinFirst, double withinSecond) {
  /**
   * The energy distance (Székely and Rizzo, 2013): twice the mean between the sets, less the mean
   * within each. It is near 0, on either side, for two samples of one kind of sound.
   */
  public double energy() {
    return 2 * between - withinFirst - withinSecond;
  }

  @Override
  public String toString() {
    return "Energy distance "
        + Numbers.fixed(energy(), 2)
        + ": sounds lie "
        + Numbers.fixed(between, 2)
        + " apart between the sets, and "
        + Numbers.fixed(withinFirst, 2)
        + " and "
        + Numbers.fixed(withinSecond, 2)
        + " within them";
  }
}
