/**
 * Jensen's atoms: cutting tracks into them, their envelope, and adding them up.
 *
 * <p>Internal: this package carries no promise, and may change in any version.
 */
package org.texturelab.sinusoids.internal.atoms;
