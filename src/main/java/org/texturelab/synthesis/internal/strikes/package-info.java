/**
 * Tones that are struck and decay: finding them in a recording, and drawing new ones to start from.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.synthesis.internal.strikes;
