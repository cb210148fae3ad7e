package org.texturelab.synthesis.internal.problem;

import java.util.List;

/**
 * How the joint method spends its effort.
 *
 * @param warmUp the steps of each round on the envelopes, before descent
 * @param restart the evaluations after which descent takes its scales and weights afresh
 * @param memory the steps that L-BFGS remembers
 * @param patience it stops when the target lies more restarts than this away, at the present pace
 * @param measures whether the result is measured in full, which costs several evaluations
 */
public record Tuning(
    List<Integer> warmUp, int restart, int memory, int patience, boolean measures) {
  public static final Tuning FULL = new Tuning(List.of(25, 10), 35, 14, 4, true);
  public static final Tuning DRAFT = new Tuning(List.of(15), 35, 5, 0, false);
}
