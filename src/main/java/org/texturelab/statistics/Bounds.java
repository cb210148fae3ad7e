package org.texturelab.statistics;

/**
 * What no value of a class lies beyond, rounding included. They are wider than what a sound can
 * have, since a band that holds nothing gives meaningless values.
 *
 * @param least the lowest value
 * @param greatest the highest value
 * @hidden internal
 */
public record Bounds(double least, double greatest) {}
