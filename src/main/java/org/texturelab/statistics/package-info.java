/**
 * The statistics of a texture. Each class has one file in an internal package, with its value
 * beside its gradient, and one line in {@link org.texturelab.statistics.Statistic}.
 *
 * <p>Spectra and gradients follow the conventions of {@link org.texturelab.cochlea}.
 */
package org.texturelab.statistics;
