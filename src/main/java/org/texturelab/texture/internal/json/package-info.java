/**
 * A texture as JSON, in the format of docs/texture-format.md.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.texture.internal.json;
