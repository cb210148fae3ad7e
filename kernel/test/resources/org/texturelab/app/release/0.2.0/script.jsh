var small = ModelSettings.standard().withBands(10).withModulationBands(8);
var left = Examples.rain(2, 1);
Texture.of(Sound.of(new double[][] {left.samples(), left.plus(Examples.fire(2, 1)).samples()}, left.sampleRate()), small.withStereo(true)).save("stereo.json");
Texture.of(Examples.whistles(), small).save("calls.json");
Texture.of(Examples.hall(), small).save("bursts.json");
var rise = CustomStatistic.average("rise", 0.02, (before, now) -> Math.max(now - before, 0));
Texture.of(Examples.fire(2, 1), small, rise).save("custom.json");
