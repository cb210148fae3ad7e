/**
 * The classes of statistics between the two channels of a stereo sound.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.statistics.internal.stereo;
