/**
 * Live controls for {@code interact}, in the protocol of ipywidgets 8, which the stock front end
 * draws.
 *
 * <p>Internal: it carries no promise, and may change in any version.
 */
package org.texturelab.app.jupyter.internal.widgets;
