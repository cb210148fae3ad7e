/**
 * The downloadable recordings: their list, their download and their cache.
 *
 * <p>Internal: this package carries no promise, and may change in any version.
 */
package org.texturelab.examples.internal.downloads;
