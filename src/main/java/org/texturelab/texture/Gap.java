package org.texturelab.texture;

import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;

/**
 * A stretch of a recording to replace, such as a dropout or a cough; see {@link Texture#fill}.
 *
 * @param start where it begins, in seconds
 * @param seconds how long it lasts
 */
public record Gap(double start, double seconds) {

  /** Checks both. */
  public Gap {
    Require.between("A gap's start in seconds", start, 0, Limits.MAX_LOAD_SECONDS);
    Require.positive("A gap's length in seconds", seconds);
  }

  @Override
  public String toString() {
    return "the gap of " + Numbers.brief(seconds) + " s at " + Numbers.brief(start) + " s";
  }
}
