/**
 * Draws panels on a canvas: layout, frames, ticks, legends, text, and series through XChart.
 *
 * <p>Internal: this package carries no promise, and may change in any version.
 */
package org.texturelab.plot.internal.drawing;
