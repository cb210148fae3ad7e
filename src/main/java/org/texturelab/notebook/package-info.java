/** Values as MIME bundles, the static helpers that a notebook imports, and links to kernels. */
package org.texturelab.notebook;
