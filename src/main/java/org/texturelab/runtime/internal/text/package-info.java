/**
 * The names that misspelt ones were meant to be.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.runtime.internal.text;
