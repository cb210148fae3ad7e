/**
 * Our own method: descent on the waveform through every statistic at once.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.synthesis.internal.descent;
