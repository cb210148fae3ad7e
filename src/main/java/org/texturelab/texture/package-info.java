/** {@link org.texturelab.texture.Texture}, which joins settings, statistics and a residual. */
package org.texturelab.texture;
