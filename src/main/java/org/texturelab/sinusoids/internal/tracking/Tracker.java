package org.texturelab.sinusoids.internal.tracking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Joins the peaks of successive frames into partials. The strongest tracks choose first, and each
 * takes the nearest free peak within its reach. A track that finds none ends, and a peak that no
 * track takes begins one.
 */
public final class Tracker {
  /** How fast a partial may glide, as a share of its frequency a second. */
  private static final double GLIDE = 2;

  /** A track that has not ended yet. */
  private record Growing(int firstFrame, List<Peak> peaks) {
    Peak last() {
      return peaks.get(peaks.size() - 1);
    }
  }

  private final double binHertz;
  private final double hopSeconds;
  private final double shortestSeconds;
  private final List<Track> ended = new ArrayList<>();
  private List<Growing> alive = new ArrayList<>();
  private int frame;

  public Tracker(double binHertz, double hopSeconds, double shortestSeconds) {
    this.binHertz = binHertz;
    this.hopSeconds = hopSeconds;
    this.shortestSeconds = shortestSeconds;
  }

  /** Takes the next frame's peaks, which run from low to high. */
  public void add(List<Peak> peaks) {
    double[] frequencies = peaks.stream().mapToDouble(Peak::frequency).toArray();
    boolean[] taken = new boolean[peaks.size()];
    var next = new ArrayList<Growing>();
    alive.sort(Comparator.comparingDouble(track -> -track.last().amplitude()));
    for (Growing track : alive) {
      int match = nearestFree(frequencies, taken, track.last().frequency());
      if (match < 0) {
        end(track);
      } else {
        taken[match] = true;
        track.peaks().add(peaks.get(match));
        next.add(track);
      }
    }
    for (int i = 0; i < taken.length; i++) {
      if (!taken[i]) {
        next.add(new Growing(frame, new ArrayList<>(List.of(peaks.get(i)))));
      }
    }
    alive = next;
    frame++;
  }

  /** Ends every track, and gives the partials by their first frame, then from low to high. */
  public List<Track> finish() {
    add(List.of());
    ended.sort(
        Comparator.comparingInt(Track::firstFrame)
            .thenComparingDouble(track -> track.frequency(0)));
    return List.copyOf(ended);
  }

  private int nearestFree(double[] frequencies, boolean[] taken, double frequency) {
    double reach = binHertz + GLIDE * hopSeconds * frequency;
    int found = Arrays.binarySearch(frequencies, frequency - reach);
    int best = -1;
    for (int i = found < 0 ? -found - 1 : found;
        i < taken.length && frequencies[i] <= frequency + reach;
        i++) {
      if (!taken[i]) {
        best = i;
        reach = Math.abs(frequencies[i] - frequency);
      }
    }
    return best;
  }

  private void end(Growing track) {
    int frames = track.peaks().size();
    // To the nearest frame, so that rounding the hop to samples does not cost a whole one.
    if (frames < Math.round(shortestSeconds / hopSeconds)) {
      return;
    }
    double[] frequencies = new double[frames];
    double[] amplitudes = new double[frames];
    double[] phases = new double[frames];
    for (int i = 0; i < frames; i++) {
      Peak peak = track.peaks().get(i);
      frequencies[i] = peak.frequency();
      amplitudes[i] = peak.amplitude();
      phases[i] = peak.phase();
    }
    ended.add(new Track(track.firstFrame(), frequencies, amplitudes, phases));
  }
}
