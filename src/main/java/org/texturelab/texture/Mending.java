package org.texturelab.texture;

import java.util.Comparator;
import java.util.List;
import org.texturelab.sound.Sound;
import org.texturelab.synthesis.Convergence;

/**
 * A recording whose gaps were filled; see {@link Texture#fill}.
 *
 * @param sound the whole recording
 * @param reports on each synthesis: one for each gap, and in it for each independent channel. A gap
 *     of silence, or of up to 20 ms, needs none
 */
public record Mending(Sound sound, List<Convergence> reports) {
  /** Copies the reports. */
  public Mending {
    reports = List.copyOf(reports);
  }

  @Override
  public String toString() {
    return sound
        + reports.stream()
            .min(Comparator.comparingDouble(Convergence::mean))
            .map(worst -> ". The poorest fill: " + worst)
            .orElse(". No gap needed a synthesis");
  }
}
