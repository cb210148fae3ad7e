/**
 * Running code that may never return.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.runtime.internal.threads;
