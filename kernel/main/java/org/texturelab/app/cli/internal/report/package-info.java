/**
 * What the verbs report: JSON, its rows in a table, and the summary of a recording.
 *
 * <p>Internal: it may change in any version.
 */
package org.texturelab.app.cli.internal.report;
