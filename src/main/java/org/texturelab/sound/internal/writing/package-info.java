/**
 * Encodes samples as sound files.
 *
 * <p>Internal: this package carries no promise, and may change in any version.
 */
package org.texturelab.sound.internal.writing;
