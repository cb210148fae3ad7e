/**
 * Fourier transforms and matrix decompositions that give the same bits on every processor.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.dsp.internal.exact;
