/**
 * The methods of McDermott and Simoncelli (2011) and of Kim and Smith (2016).
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.synthesis.internal.papers;
