/** The command line: one class a verb. */
package org.texturelab.app.cli;
