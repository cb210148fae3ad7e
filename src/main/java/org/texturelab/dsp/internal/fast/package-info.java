/**
 * Single-precision transforms for the descent, written so that the JIT vectorizes them with no
 * flag.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.dsp.internal.fast;
