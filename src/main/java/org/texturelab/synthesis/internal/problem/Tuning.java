package org.texturelab.synthesis.internal.problem;

/**
 * How the joint method spends its effort.
 *
 * @param rounds the rounds on the envelopes, before descent
 * @param steps the most evaluations of the envelopes in a round
 * @param restart the evaluations after which descent takes its scales and weights afresh
 * @param memory the steps that L-BFGS remembers
 * @param measures whether the result is measured in full, which costs several evaluations
 */
public record Tuning(int rounds, int steps, int restart, int memory, boolean measures) {
  public static final Tuning FULL = new Tuning(2, 100, 25, 14, true);
  public static final Tuning DRAFT = new Tuning(1, 15, 25, 5, false);
}
