package org.texturelab.texture;

import java.util.function.Function;
import org.texturelab.cochlea.Blocks;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.Workers;
import org.texturelab.runtime.internal.remedies.Remedy;
import org.texturelab.sound.SoundStream;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.internal.stereo.StereoSums;
import org.texturelab.synthesis.Stereo;
import org.texturelab.synthesis.Target;

/** Analyses a stereo recording: each channel alone, and then what lies between them. */
final class Channels {

  private Channels() {}

  /** Whether a recording has two channels. One gets a note, and more are refused. */
  static boolean areTwo(SoundStream stream) {
    if (stream.channelCount() > 2) {
      throw new TextureLabException(
          stream.name()
              + " has "
              + stream.channelCount()
              + " channels, and a stereo texture holds two. Choose them with "
              + Remedy.of(
                  "Sound.of(new double[][] {sound.channel(0).samples(), sound.channel(1).samples()}, sound.sampleRate()).",
                  "--channel 0,1."));
    }
    if (stream.channelCount() == 1) {
      Host.current().note(stream.name() + " has one channel, so its texture is mono.");
    }
    return stream.channelCount() == 2;
  }

  static Target analyse(
      SoundStream stream, ModelSettings settings, Function<SoundStream, Target> analysis) {
    double leftPower = stream.channel(0).power(0, stream.length());
    double rightPower = stream.channel(1).power(0, stream.length());
    if (Stereo.isSilent(
        Math.sqrt(Math.min(leftPower, rightPower)), Math.sqrt(Math.max(leftPower, rightPower)))) {
      Target heard = analysis.apply(stream.channel(leftPower >= rightPower ? 0 : 1));
      Target silent = heard.atLevel(Stereo.SILENCE * heard.level());
      return leftPower >= rightPower
          ? heard.beside(silent.asStereo())
          : silent.beside(heard.asStereo());
    }
    Target left = analysis.apply(stream.channel(0));
    Target right = analysis.apply(stream.channel(1));
    var sums = new StereoSums(settings);
    try (var workers = Workers.standard()) {
      stream.forEachBlock(Blocks.count(stream.seconds()), block -> sums.add(block, workers));
    }
    return left.beside(
        Stereo.of(
            right, each -> each == Statistic.COHERENCE ? sums.coherence() : sums.correlation()));
  }
}
