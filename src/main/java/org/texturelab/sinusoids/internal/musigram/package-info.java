/**
 * The three views of Jensen's musigram: rhythm, timbre and chroma.
 *
 * <p>Internal: this package carries no promise, and may change in any version.
 */
package org.texturelab.sinusoids.internal.musigram;
