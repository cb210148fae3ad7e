/**
 * Double-precision Fourier transforms by JTransforms, kept off its threads.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.dsp.internal.exact;
