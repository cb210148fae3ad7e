/**
 * The classes of statistics of McDermott and Simoncelli (2011), each with its value beside its
 * gradient.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.statistics.internal.papers;
