/**
 * Controls and their function as plain values, for a kernel to draw.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.notebook.internal.sliders;
