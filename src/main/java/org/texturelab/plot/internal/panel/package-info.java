/**
 * What a figure shows, as plain values: panels with their axes, series and heat maps.
 *
 * <p>Internal: this package carries no promise, and may change in any version.
 */
package org.texturelab.plot.internal.panel;
