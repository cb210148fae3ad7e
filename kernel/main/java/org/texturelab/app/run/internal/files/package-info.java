/**
 * The files that a run reads and writes: their names, their digests, and removing stale ones.
 *
 * <p>Internal: it may change in any version.
 */
package org.texturelab.app.run.internal.files;
