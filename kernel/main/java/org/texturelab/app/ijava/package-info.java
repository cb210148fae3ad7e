/** What notebooks written for IJava expect of a kernel: its functions, magics and settings. */
@NullMarked
package org.texturelab.app.ijava;

import org.jspecify.annotations.NullMarked;
