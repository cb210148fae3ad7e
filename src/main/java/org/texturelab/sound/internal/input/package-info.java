/**
 * What all readers share: the bytes of a file, and the excerpt that is taken from it.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.sound.internal.input;
