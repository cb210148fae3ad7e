/**
 * A model of separate events, such as strikes, calls and bursts, and the start drawn from it.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.synthesis.internal.events;
