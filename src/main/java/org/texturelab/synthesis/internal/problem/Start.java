package org.texturelab.synthesis.internal.problem;

import java.util.Arrays;
import java.util.Optional;
import org.texturelab.spectrum.internal.markov.Mixture;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.synthesis.internal.events.Events;

/**
 * What a texture knows of where synthesis starts.
 *
 * @param noise added to the seed. Edits keep it, so that they can be compared on one noise
 * @param states the Markov model of the spectrogram
 * @param events the calls or bursts of a texture that was saved without states
 */
public record Start(int noise, Mixture states, Optional<Events> events) {
  /** Plain noise, which the statistics of another sound do not share. */
  public static Start of(Statistics statistics) {
    return new Start(
        Arrays.hashCode(statistics.values(Statistic.POWER)), Mixture.NONE, Optional.empty());
  }

  public Start with(Mixture others) {
    return new Start(noise, others, Optional.empty());
  }

  /** The same noise, with neither states nor events. */
  public Start plain() {
    return with(Mixture.NONE);
  }
}
