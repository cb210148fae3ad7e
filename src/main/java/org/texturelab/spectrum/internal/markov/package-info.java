/**
 * A Markov model of the spectrogram, from which synthesis starts.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.spectrum.internal.markov;
