package org.texturelab.sinusoids.internal.atoms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.CancelledException;
import org.texturelab.sinusoids.internal.tracking.Track;

/** Cuts partials wherever they cannot be heard, and makes an atom of each piece. */
public final class AtomFinder {
  /** Tells which of some simultaneous sinusoids are heard, given hertz and peak amplitudes. */
  public interface Listener {
    boolean[] audible(double[] frequencies, double[] amplitudes);
  }

  private final double hop;
  private final double seconds;
  private final BiConsumer<AtomValues, double[]> found;

  /** A partial whose amplitudes are set to zero where it is not heard. */
  private static final class Audible {
    final int first;
    final double[] frequencies;
    final double[] amplitudes;

    Audible(Track partial) {
      first = partial.firstFrame();
      frequencies = partial.frequencies();
      amplitudes = partial.amplitudes().clone();
    }
  }

  /**
   * For a sound of this many seconds, analysed at this hop in seconds.
   *
   * @param found takes each atom, with its amplitude in each of its frames
   */
  public AtomFinder(double hop, double seconds, BiConsumer<AtomValues, double[]> found) {
    this.hop = hop;
    this.seconds = seconds;
    this.found = found;
  }

  /** Finds the atoms among the partials of an analysis of this many frames. */
  public void find(List<Track> partials, int frames, Listener hearing) {
    List<Audible> tracks =
        partials.stream()
            .sorted(Comparator.comparingInt(Track::firstFrame))
            .map(Audible::new)
            .toList();
    var sounding = new ArrayList<Audible>();
    for (int frame = 0, next = 0; frame < frames; frame++) {
      CancelledException.throwIfInterrupted();
      while (next < tracks.size() && tracks.get(next).first <= frame) {
        sounding.add(tracks.get(next++));
      }
      silenceUnheard(sounding, frame, hearing);
    }
    tracks.forEach(this::cut);
  }

  private static void silenceUnheard(List<Audible> sounding, int frame, Listener hearing) {
    sounding.removeIf(track -> track.first + track.amplitudes.length <= frame);
    boolean[] audible =
        hearing.audible(
            sounding.stream().mapToDouble(t -> t.frequencies[frame - t.first]).toArray(),
            sounding.stream().mapToDouble(t -> t.amplitudes[frame - t.first]).toArray());
    for (int i = 0; i < audible.length; i++) {
      if (!audible[i]) {
        Audible track = sounding.get(i);
        track.amplitudes[frame - track.first] = 0;
      }
    }
  }

  private void cut(Audible track) {
    int from = 0;
    for (int to = 0; to <= track.amplitudes.length; to++) {
      if (to == track.amplitudes.length || track.amplitudes[to] == 0) {
        if (to > from) {
          add(track, from, to);
        }
        from = to + 1;
      }
    }
  }

  /** The atom reaches from the silent frame before the piece to the silent frame after it. */
  private void add(Audible track, int from, int to) {
    double start = Math.max(0, (track.first + from - 1) * hop);
    double duration = Math.min(seconds, (track.first + to) * hop) - start;
    if (duration <= 0) {
      return;
    }
    double area = 0;
    double moment = 0;
    double energy = 0;
    double hertz = 0;
    for (int i = from; i < to; i++) {
      double amplitude = track.amplitudes[i];
      area += amplitude;
      moment += amplitude * ((track.first + i) * hop - start);
      energy += amplitude * amplitude;
      hertz += amplitude * amplitude * track.frequencies[i];
    }
    double[] envelope = Arrays.copyOfRange(track.amplitudes, from, to);
    double centroid = Math.max(0, Math.min(1, moment / area / duration));
    found.accept(
        new AtomValues(start, duration, hertz / energy, Vectors.peak(envelope), centroid),
        envelope);
  }
}
