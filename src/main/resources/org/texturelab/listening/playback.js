// Playback, on the audio clock, so that the gaps are exact.

const clipBlocks = document.querySelectorAll(".clip");
let context = null;
let playing = null;

function stop() {
  playing?.forEach((cancel) => cancel());
  playing = null;
}

/** Plays each item's clip in turn, lights its button, and calls its `heard` if it gets to the end. */
async function play(items) {
  stop();
  const run = (playing = []);
  try {
    context ??= new AudioContext();
    const buffers = await Promise.all(
      items.map((item) => context.decodeAudioData(bytesOf(clipBlocks[item.clip]).buffer)),
    );
    await context.resume();
    if (playing !== run) return;
    let time = context.currentTime + 0.05;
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
