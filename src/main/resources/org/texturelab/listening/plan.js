// The plan: what is played when, and what an answer means. Nothing of it is put into the document.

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

/** The trials in this listener's order, each with its clips and names in their order on screen. */
function trialsFor(listener) {
  const next = generator(hash(testId + listener));
  const shuffled = (items) => {
    const result = [...items];
    for (let i = result.length - 1; i > 0; i--) {
      const j = Math.floor((next() / 2 ** 32) * (i + 1));
      [result[i], result[j]] = [result[j], result[i]];
    }
    return result;
  };
  return shuffled(plan.trials).map((trial) => {
    const wrong = shuffled(plan.names.filter((name) => name !== trial.sound));
    const names = shuffled([trial.sound, ...wrong.slice(0, plan.offered - 1)]);
    return { ...trial, shown: shuffled(trial.judged), names };
  });
}

/** An answer, which is by position on screen, as rows of condition, other, answer and correct. */
const decode = {
  rating: (trial, ratings) =>
    trial.judged.map((one) => [one.condition, "", ratings[trial.shown.indexOf(one)], ""]),
  choice: ({ judged, shown }, [chosen]) => [
    [judged[0].condition, judged[1].condition, shown[chosen].condition, ""],
  ],
  identification: ({ judged, names, sound }, [chosen]) => [
    [judged[0].condition, "", names[chosen], Number(names[chosen] === sound)],
  ],
}[plan.design];

function csvField(value) {
  const text = String(value).replace(/^(?=\s*[=+\-@])/, "'"); // or a spreadsheet sees a formula
  return /[,;"\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function csv({ listener, answers }) {
  const trials = trialsFor(listener);
  const rows = answers.flatMap((answer, i) => {
    const start = [testId, plan.design, listener, i + 1, trials.length, trials[i].sound];
    return decode(trials[i], answer).map((rest) => [...start, ...rest].map(csvField).join(","));
  });
  const header = "test,design,listener,trial,trials,sound,condition,other,answer,correct";
  return [header, ...rows, ""].join("\n");
}
