// The plan: the trials and their clips. Nothing of it is put into the document.

const testId = document.body.dataset.test;
const bytesOf = (block) => Uint8Array.from(atob(block.textContent), (c) => c.charCodeAt(0));

/** A linear congruential generator of 32-bit words, of which only the top bits are good. */
function generator(state) {
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0);
}

const plan = (() => {
  const next = generator(parseInt(testId.slice(1), 16));
  const bytes = bytesOf(document.querySelector(".plan")).map((byte) => byte ^ (next() >>> 24));
  return JSON.parse(new TextDecoder().decode(bytes));
})();

/** Stirs after every byte, so that names as near as "s1" and "s2" get unrelated orders. */
function hash(text) {
  let word = 0;
  for (const byte of new TextEncoder().encode(text)) {
    word = Math.imul(word ^ byte, 0x85ebca6b);
    word = Math.imul(word ^ (word >>> 15), 0xc2b2ae35);
    word ^= word >>> 16;
  }
  return word >>> 0;
}

function trialsFor({ listener, answers }) {
  const next = generator(hash(testId + listener));
  return course(plan, () => next() / 2 ** 32, answers);
}
