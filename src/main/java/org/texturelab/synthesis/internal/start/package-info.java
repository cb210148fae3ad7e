/**
 * Where synthesis starts: shaped noise, drawn envelopes, and the papers' rounds that impose
 * envelopes on it.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.synthesis.internal.start;
