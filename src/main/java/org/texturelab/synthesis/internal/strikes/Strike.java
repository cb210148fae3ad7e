package org.texturelab.synthesis.internal.strikes;

/**
 * One strike in a synthesis.
 *
 * @param kind its index among the kinds
 * @param time when it comes, as a share of the loop
 * @param logGain the natural log of its amplitude, relative to its kind's
 */
record Strike(int kind, double time, double logGain) {}
