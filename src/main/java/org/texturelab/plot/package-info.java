/**
 * Values as figures: a {@link org.texturelab.plot.Figure}, its parts, and a factory for each kind.
 */
package org.texturelab.plot;
