/**
 * Goodwin's model of sines plus noise: bands of a spectrum, and resynthesis by inverse FFT.
 *
 * <p>Internal: this package carries no promise, and may change in any version.
 */
package org.texturelab.sinusoids.internal.noise;
