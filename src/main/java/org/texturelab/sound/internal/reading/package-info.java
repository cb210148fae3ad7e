/**
 * Decodes sound files: {@link org.texturelab.sound.internal.reading.SoundFile} picks a reader by
 * what a file holds, and each format has its own.
 *
 * <p>Internal: this package carries no promise, and may change in any version.
 */
package org.texturelab.sound.internal.reading;
