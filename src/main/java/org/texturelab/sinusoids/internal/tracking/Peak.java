package org.texturelab.sinusoids.internal.tracking;

/** A sinusoid in one frame: hertz, peak amplitude, and a cosine's phase at the frame's centre. */
public record Peak(double frequency, double amplitude, double phase) {}
