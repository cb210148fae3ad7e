/**
 * Finds the events of a recording.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.synthesis.internal.finders;
