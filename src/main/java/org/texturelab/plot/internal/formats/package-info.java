/**
 * Writes a drawn figure as PNG, SVG or PDF.
 *
 * <p>Internal: this package carries no promise, and may change in any version.
 */
package org.texturelab.plot.internal.formats;
