/**
 * Users' own statistics, as definitions like ours.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.statistics.internal.custom;
