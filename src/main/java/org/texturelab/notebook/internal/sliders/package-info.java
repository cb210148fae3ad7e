/** Controls and their function as plain values, for a kernel to draw. It carries no promise. */
@NullMarked
package org.texturelab.notebook.internal.sliders;

import org.jspecify.annotations.NullMarked;
