/** What all work needs from whoever hosts it: progress, cancellation, notes, files and errors. */
package org.texturelab.runtime;
