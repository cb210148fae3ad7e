/**
 * Finds spectral peaks, joins them into tracks, and renders the tracks in phase with their source.
 *
 * <p>Internal: this package carries no promise, and may change in any version.
 */
package org.texturelab.sinusoids.internal.tracking;
