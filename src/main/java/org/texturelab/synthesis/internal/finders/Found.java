package org.texturelab.synthesis.internal.finders;

import org.texturelab.synthesis.internal.events.Events;

/**
 * What a finder makes of a sound.
 *
 * @param events its model
 * @param explained the share that those events have in all that rises above the background
 */
record Found(Events events, double explained) {}
