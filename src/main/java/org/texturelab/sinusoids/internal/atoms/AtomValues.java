package org.texturelab.sinusoids.internal.atoms;

/**
 * The numbers of an {@code Atom}: seconds, hertz, peak amplitude, and the centroid as a share of
 * the duration.
 */
public record AtomValues(
    double start, double duration, double frequency, double amplitude, double centroid) {}
