package org.texturelab.statistics.internal.engine;

/**
 * The left channel of a stereo sound, which stands still while the right one is worked on.
 *
 * @param spectrum its spectrum, at the model's RMS
 * @param envelopes its envelope in each band
 * @param decibels how much louder it is than the right one
 */
@SuppressWarnings("ArrayRecordComponent") // it is only read, and never compared
public record OtherChannel(double[] spectrum, double[][] envelopes, double decibels) {}
