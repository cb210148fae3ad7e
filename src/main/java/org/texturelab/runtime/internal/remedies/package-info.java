/**
 * Notes and errors that suit where they appear.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.runtime.internal.remedies;
