/**
 * Batches: which files to read and to write, and carrying on past a failure.
 *
 * <p>Internal: it may change in any version.
 */
package org.texturelab.app.cli.internal.batch;
