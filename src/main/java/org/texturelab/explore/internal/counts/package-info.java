/**
 * Counts of what was taken for what, by a classifier or by listeners.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.explore.internal.counts;
