/** From statistics to sound: starts, solvers, and the report on how well they did. */
package org.texturelab.synthesis;
