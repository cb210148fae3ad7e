/**
 * The classes of statistics that the papers do not have, each with its value beside its gradient.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.statistics.internal.further;
