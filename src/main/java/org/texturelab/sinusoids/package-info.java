/** Sounds as sums of sinusoids: partials, and the models of music that are built on them. */
package org.texturelab.sinusoids;
