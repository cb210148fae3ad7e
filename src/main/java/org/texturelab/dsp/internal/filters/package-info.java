/**
 * Recursive filters: their roots, their fit to a signal, and what they predict.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.dsp.internal.filters;
