/**
 * Arrays in, arrays out: transforms, windows, resampling, noise and the optimizer.
 *
 * <p>Complex arrays are interleaved: real, imaginary, real, and so on. Everything here gives the
 * same bits on every machine, which is why it uses {@link StrictMath} and never {@code Math.pow}.
 */
package org.texturelab.dsp;
