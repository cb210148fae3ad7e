/**
 * Java source as text: what a snippet declares, and the comments of the library.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.app.eval.internal.source;
