/** Sounds as HTML audio players, which need no script to play. */
package org.texturelab.player;
