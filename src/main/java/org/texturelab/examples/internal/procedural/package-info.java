/**
 * The procedural sounds, one model a file.
 *
 * <p>Internal: this package carries no promise, and may change in any version.
 */
package org.texturelab.examples.internal.procedural;
