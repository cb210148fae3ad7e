/**
 * What every class of statistics is built on: its definition, the sound that it is measured in, its
 * values, and the loss. Spectra and gradients follow the conventions of the package {@code
 * cochlea}.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.statistics.internal.engine;
