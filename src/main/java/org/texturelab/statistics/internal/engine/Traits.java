package org.texturelab.statistics.internal.engine;

import java.util.Set;

/**
 * The constants of a class of statistics.
 *
 * @param key the name in files and tables, which tells it from every other class
 * @param input what its meter reads
 * @param weight how much it counts in the loss
 * @param aimAboveTarget how many dB above the target SNR it must come before synthesis ends
 * @param range what its values lie within
 * @param negligible values and errors that are this small mean nothing, and do not lower the SNR
 * @param dependsOn the aspects of a sound whose change by an edit leaves its values stale
 */
public record Traits(
    String key,
    Input input,
    double weight,
    double aimAboveTarget,
    ValueRange range,
    double negligible,
    Set<Aspect> dependsOn) {
  /** What a meter reads. */
  public enum Input {
    SUBBANDS,
    ENVELOPES,
    /** The envelopes' movement, which means nothing in a steady or empty band. */
    MOVEMENT,
    /** The whole waveform, in steps that run beside the work of the bands. */
    WAVEFORM
  }

  /** What an edit can change that not every part of a texture can follow. */
  public enum Aspect {
    /** Any statistic of the envelopes that the papers have. */
    ENVELOPES,
    /** How often events come. */
    RATE,
    /** What lies under the envelopes. */
    RESIDUAL
  }

  /** Those of a class in which no value is negligible. */
  public Traits(
      String key,
      Input input,
      double weight,
      double aimAboveTarget,
      ValueRange range,
      Aspect... dependsOn) {
    this(key, input, weight, aimAboveTarget, range, 0, Set.of(dependsOn));
  }
}
