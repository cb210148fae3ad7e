/** {@link org.texturelab.sound.Sound}, and reading and writing sound files. */
package org.texturelab.sound;
