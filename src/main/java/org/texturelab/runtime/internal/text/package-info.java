/**
 * The wording of notes and errors.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.runtime.internal.text;
