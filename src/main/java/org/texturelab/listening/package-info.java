/** Blind listening tests, and the answers that they collect. */
package org.texturelab.listening;
