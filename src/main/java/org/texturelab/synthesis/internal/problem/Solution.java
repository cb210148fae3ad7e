package org.texturelab.synthesis.internal.problem;

/** What a method ends with: the spectrum of the new sound, and how near it came. */
@SuppressWarnings("ArrayRecordComponent") // it is handed over, and never compared
public record Solution(double[] spectrum, Snrs snrs) {}
