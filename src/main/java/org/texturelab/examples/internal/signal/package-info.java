/**
 * What procedural sounds are built from: a track to write into, filter responses and random
 * distributions.
 *
 * <p>Internal: this package carries no promise, and may change in any version.
 */
package org.texturelab.examples.internal.signal;
