/** Sounds to work with when there is no recording at hand, each from a small physical model. */
package org.texturelab.examples;
