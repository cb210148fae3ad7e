/** Runs notebooks and scripts without Jupyter, and writes what they showed. */
package org.texturelab.app.run;
