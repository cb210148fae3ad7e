package org.texturelab.sound.internal.input;

/**
 * What a file holds, or a piece of it. The samples are {@code [channel][frame]}, and not copied.
 * The speakers are WAV's mask, or 0.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Decoded(String name, int sampleRate, double[][] channels, int speakers) {}
