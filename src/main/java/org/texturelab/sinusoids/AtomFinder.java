package org.texturelab.sinusoids;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.CancelledException;

/** Cuts partials wherever they cannot be heard, and makes an atom of each piece. */
final class AtomFinder {
  private final Partials partials;
  private final List<Atom> atoms = new ArrayList<>();
  private final AtomEnvelopes.Sums envelopes = new AtomEnvelopes.Sums();

  /** A partial whose amplitudes are set to zero where it is not heard. */
  private static final class Track {
    final int first;
    final double[] frequencies;
    final double[] amplitudes;

    Track(Partial partial) {
      first = partial.firstFrame();
      frequencies = partial.frequencies();
      amplitudes = partial.amplitudes();
    }
  }

  private AtomFinder(Partials partials) {
    this.partials = partials;
  }

  static Atoms find(Partials partials, Hearing hearing) {
    List<Track> tracks =
        partials.list().stream()
            .sorted(Comparator.comparingInt(Partial::firstFrame))
            .map(Track::new)
            .toList();
    var sounding = new ArrayList<Track>();
    for (int frame = 0, next = 0; frame < partials.frames(); frame++) {
      CancelledException.throwIfInterrupted();
      while (next < tracks.size() && tracks.get(next).first <= frame) {
        sounding.add(tracks.get(next++));
      }
      silenceUnheard(sounding, frame, hearing);
    }
    var finder = new AtomFinder(partials);
    tracks.forEach(finder::cut);
    return new Atoms(
        partials.name(),
        partials.sampleRate(),
        partials.length(),
        finder.atoms,
        finder.envelopes.means(partials.name()));
  }

  private static void silenceUnheard(List<Track> sounding, int frame, Hearing hearing) {
    sounding.removeIf(track -> track.first + track.amplitudes.length <= frame);
    boolean[] audible =
        hearing.audible(
            sounding.stream().mapToDouble(t -> t.frequencies[frame - t.first]).toArray(),
            sounding.stream().mapToDouble(t -> t.amplitudes[frame - t.first]).toArray());
    for (int i = 0; i < audible.length; i++) {
      if (!audible[i]) {
        Track track = sounding.get(i);
        track.amplitudes[frame - track.first] = 0;
      }
    }
  }

  private void cut(Track track) {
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
  private void add(Track track, int from, int to) {
    double hop = partials.hopSeconds();
    double start = Math.max(0, (track.first + from - 1) * hop);
    double duration = Math.min(partials.seconds(), (track.first + to) * hop) - start;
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
    double[] course = Arrays.copyOfRange(track.amplitudes, from, to);
    double centroid = Math.max(0, Math.min(1, moment / area / duration));
    atoms.add(new Atom(start, duration, hertz / energy, Vectors.peak(course), centroid));
    envelopes.add(course, centroid);
  }
}
