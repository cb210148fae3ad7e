package org.texturelab.synthesis.internal.finders;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.texturelab.sound.Sound;
import org.texturelab.synthesis.internal.events.Events;

/** Finds the events of a sound that has no struck tones: calls, or else bursts of noise. */
public final class EventFinder {

  /** Below this share, a start from noise lies nearer to the sound than one from its events. */
  private static final double LEAST_EXPLAINED = 0.7;

  private EventFinder() {}

  /** The events of a sound at the model's rate and RMS, if they make up most of what it does. */
  public static Optional<Events> find(Sound sound) {
    return Stream.<Function<Sound, Optional<Found>>>of(CallFinder::find, BurstFinder::find)
        .flatMap(finder -> finder.apply(sound).stream())
        .filter(found -> found.explained() >= LEAST_EXPLAINED)
        .findFirst()
        .map(Found::events);
  }
}
