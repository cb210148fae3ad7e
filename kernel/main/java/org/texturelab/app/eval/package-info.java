/** Evaluates cells of Java in this process, for the kernel and the runner alike. */
package org.texturelab.app.eval;
