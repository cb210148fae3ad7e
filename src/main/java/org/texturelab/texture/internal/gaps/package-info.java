/**
 * The sound at the edges of a gap, and how it goes on.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.texture.internal.gaps;
