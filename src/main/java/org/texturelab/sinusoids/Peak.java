package org.texturelab.sinusoids;

/** A sinusoid in one frame: hertz, peak amplitude, and a cosine's phase at the frame's centre. */
record Peak(double frequency, double amplitude, double phase) {}
