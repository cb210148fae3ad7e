// Playback, on the audio clock, so that the gaps are exact.

const clipBlocks = document.querySelectorAll(".clip");
let context = null;
let playing = null;
let silence = null;
let onset = null; // when the trial on screen first sounded, on the page's clock

// 800 samples of 8 bits at 8 kHz, all zero.
const SILENT_WAV =
  "data:audio/wav;base64," +
  btoa(
    "RIFFD\x03\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0@\x1f\0\0@\x1f\0\0\x01\0\x08\0data \x03\0\0" +
      "\x80".repeat(800),
  );

function stop() {
  playing?.forEach((cancel) => cancel());
  playing = null;
}

/** iOS mutes Web Audio by its silent switch, unless the page counts as playing media. */
function ignoreSilentSwitch() {
  if (navigator.audioSession) {
    navigator.audioSession.type = "playback";
  } else if (navigator.vendor.startsWith("Apple") && navigator.maxTouchPoints > 0) {
    silence ??= Object.assign(new Audio(SILENT_WAV), { loop: true });
    return silence.play();
  }
}

/** Plays each item's clip in turn, lights its button, and calls its `heard` if it gets to the end. */
async function play(items) {
  stop();
  const run = (playing = []);
  try {
    const unmuted = ignoreSilentSwitch();
    context ??= new AudioContext();
    const buffers = await Promise.all(
      items.map((item) => context.decodeAudioData(bytesOf(clipBlocks[item.clip]).buffer)),
    );
    await Promise.all([unmuted, context.resume()]);
    if (playing !== run) return;
    let time = context.currentTime + 0.05;
    onset ??= performance.now() + 50;
    items.forEach((item, i) => {
      run.push(schedule(item, buffers[i], time));
      time += buffers[i].duration + plan.gap;
    });
  } catch (error) {
    warn(`This browser cannot play the sounds (${error.message}). Try another.`);
  }
}

/** Returns a function that cancels. */
function schedule({ button, heard }, buffer, time) {
  const source = new AudioBufferSourceNode(context, { buffer });
  const light = setTimeout(() => button.classList.add("playing"), 1000 * (time - context.currentTime));
  const dim = () => {
    clearTimeout(light);
    button.classList.remove("playing");
  };
  source.onended = () => {
    dim();
    heard();
  };
  source.connect(context.destination);
  source.start(time);
  return () => {
    source.onended = null;
    source.stop();
    dim();
  };
}
