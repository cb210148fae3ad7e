/** Short-time and long-term spectra, all-pole models of them, and the choice of a model's order. */
package org.texturelab.spectrum;
