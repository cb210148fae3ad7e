/**
 * The notes of a cell, one of each kind.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.notebook.internal.notes;
