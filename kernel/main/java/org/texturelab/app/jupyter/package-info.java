/** Everything that knows of Jupyter: the kernel, its registration, and starting a server. */
package org.texturelab.app.jupyter;
