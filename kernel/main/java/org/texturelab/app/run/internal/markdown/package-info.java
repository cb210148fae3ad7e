/**
 * Markdown cells as HTML, with their equations and highlighted Java.
 *
 * <p>Internal: it may change in any version.
 */
package org.texturelab.app.run.internal.markdown;
