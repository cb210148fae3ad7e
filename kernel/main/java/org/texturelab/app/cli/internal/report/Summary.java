package org.texturelab.app.cli.internal.report;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.Decomposition;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Decibels;
import org.texturelab.runtime.Numbers;
import org.texturelab.sound.Sound;
import org.texturelab.sound.SoundStream;
import org.texturelab.spectrum.OrderSweep;
import org.texturelab.statistics.Statistic;
import org.texturelab.texture.Texture;

/** What {@code analyze} tells of a recording, for a person or for a program. */
public final class Summary {
  private final SoundStream sound;
  private final Texture texture;
  private final double[] centres;
  private final double[] powers;
  private final OrderSweep sweep;

  public Summary(SoundStream sound, ModelSettings settings) {
    this.sound = sound;
    var typical = new ArrayList<Sound>();
    texture = Texture.ofStream(sound, settings, typical::add);
    centres = CochlearBank.of(settings).centres();
    powers = texture.statistics().values(Statistic.POWER);
    sweep = OrderSweep.of(Decomposition.of(typical.get(0), settings).residual());
  }

  public List<String> lines() {
    var lines = new ArrayList<String>();
    lines.add(sound.toString());
    lines.add("Level: " + Numbers.fixed(level(), 1) + " dB re full scale");
    lines.add("Recommended AR order for the residual: " + sweep.recommended());
    lines.add(
        "  That model's spectrum is "
            + Numbers.fixed(orderError(), 2)
            + " dB from the measured one.");
    lines.add(
        sweep.levelledOff()
            ? "  The error has levelled off: higher orders gain little."
            : "  The error has not levelled off by the highest order that can be fitted.");
    lines.add("");
    lines.add("centre (Hz)  power (dB re all bands)");
    double total = Arrays.stream(powers).sum();
    for (int band = 0; band < powers.length; band++) {
      String share = Numbers.fixed(Decibels.ofPower(powers[band] / total), 1);
      lines.add("%11s  %6s".formatted(Numbers.fixed(centres[band], 0), share));
    }
    return lines;
  }

  public Texture texture() {
    return texture;
  }

  public void describe(JsonObject json) {
    json.addProperty("seconds", Json.number(sound.seconds()));
    json.addProperty("sample_rate", sound.sampleRate());
    json.addProperty("channels", sound.channelCount());
    json.addProperty("level_db", Json.number(level()));
    json.addProperty("analysis_sample_rate", texture.settings().sampleRate());
    json.add("band_centre_hz", Json.numbers(centres));
    json.add("band_power", Json.numbers(powers));
    json.addProperty("recommended_ar_order", sweep.recommended());
    json.addProperty("ar_error_db", Json.number(orderError()));
    json.addProperty("ar_levelled_off", sweep.levelledOff());
  }

  private double orderError() {
    return sweep.errorAt(sweep.recommended());
  }

  private double level() {
    return Decibels.ofAmplitude(texture.level());
  }
}
