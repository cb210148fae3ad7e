package org.texturelab.sound.internal.input;

/**
 * What a file holds, or a piece of it. The samples are {@code [channel][frame]}, and not copied.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Decoded(String name, int sampleRate, double[][] channels) {}
