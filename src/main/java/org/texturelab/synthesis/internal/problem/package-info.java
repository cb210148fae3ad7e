/**
 * What a synthesis has to solve, the record of its run, and the spectrum that every method holds.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.synthesis.internal.problem;
