// Progress, kept in the browser for each listener. It holds positions on screen, and no names.

const element = (id) => document.getElementById(id);
const warn = (text) => (element("warning").textContent = text);
const storageKey = (name) => `texturelab/${testId}/${name}`;
const remembered = new Map(); // all there is, where the browser refuses storage

function recall(name) {
  try {
    return remembered.get(name) ?? JSON.parse(localStorage.getItem(storageKey(name)));
  } catch {
    return null; // the next write warns
  }
}

function remember(name, value) {
  try {
    localStorage.setItem(storageKey(name), JSON.stringify(value));
    remembered.delete(name);
  } catch {
    remembered.set(name, value);
    warn("This browser cannot keep your progress. Do not reload or close the page before the end.");
  }
}

/** The answers given with their timings, and the draft and the positions heard of the trial under way. */
function progressOf(listener) {
  return recall(`listener/${listener}`) ?? { listener, answers: [], draft: [], heard: [] };
}

function keep(progress) {
  remember(`listener/${progress.listener}`, progress);
}
