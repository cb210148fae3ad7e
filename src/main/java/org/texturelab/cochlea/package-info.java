/**
 * The auditory model: its settings, filter banks and envelopes, and the decomposition of a sound.
 *
 * <p>Spectra here are half spectra divided by their signal's length, so that a bin keeps its value
 * when a signal is resampled. The <em>slope</em> of a loss L is the signal g for which δL is the
 * time average of g · δx. In these terms a zero-phase filter or a resampling is its own adjoint,
 * and no factor of a length appears in any gradient.
 */
package org.texturelab.cochlea;
