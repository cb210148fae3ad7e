/**
 * The Bark scale, which masking and the timbregram both use.
 *
 * <p>Internal: this package carries no promise, and may change in any version.
 */
package org.texturelab.sinusoids.internal.bark;
