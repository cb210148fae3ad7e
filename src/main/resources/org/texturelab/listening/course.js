// The course of a test for one listener: which trial comes when, and how it is laid out.
/* exported course, offered */

/**
 * @typedef {object} Clip
 * @property {string} condition the name of the sound
 * @property {number} clip its place among the page's clips
 *
 * @typedef {object} Question about sounds that are played in their order
 * @property {string} text
 * @property {string[]} answers
 * @property {string} right
 * @property {string} condition
 * @property {"TEST" | "PRACTICE" | "CATCH" | "HEADPHONES"} role
 *
 * @typedef {object} Trial
 * @property {string} sound
 * @property {number} [reference]
 * @property {Clip[]} judged
 * @property {Question} [question]
 *
 * @typedef {Trial & {shown: Clip[], names: string[]}} ShownTrial
 *
 * @typedef {object} Plan
 * @property {string} design
 * @property {Trial[]} trials
 * @property {string[]} names those that identification may offer
 * @property {number} offered
 * @property {number} [subset]
 * @property {number} [staircase]
 */

/**
 * The trials in a listener's order. On a staircase, those after the next one are only stand-ins.
 *
 * @param {Plan} plan
 * @param {() => number} random uniform from 0 to 1, and the same for this listener at each call
 * @param {number[][]} answers given so far, by position on screen
 * @returns {ShownTrial[]}
 */
function course(plan, random, answers) {
  /** @type {<T>(items: T[]) => T[]} */
  const shuffled = (items) => {
    const result = [...items];
    for (let i = result.length - 1; i > 0; i--) {
      const j = Math.floor(random() * (i + 1));
      [result[i], result[j]] = [result[j], result[i]];
    }
    return result;
  };
  /** @param {Question["role"]} role */
  const of = (role) => plan.trials.filter((trial) => (trial.question?.role ?? "TEST") === role);
  const pool = shuffled(of("TEST"));
  /** @type {(Trial | null)[]} */
  const open = Array(plan.staircase ?? Math.min(pool.length, plan.subset ?? Infinity)).fill(null);
  const test = of("CATCH").length > 0 ? shuffled([...open, ...of("CATCH")]) : open;
  const conditions = [...new Set(of("TEST").map((trial) => trial.question?.condition))];
  let level = 0;
  let rightInARow = 0;

  /** @param {number | undefined} chosen */
  function draw(chosen) {
    const index = pool.findIndex(
      (trial) => !plan.staircase || trial.question?.condition === conditions[level],
    );
    const [trial] = pool.splice(index, 1);
    pool.push(trial);
    if (trial.question && chosen !== undefined) {
      rightInARow = trial.question.answers[chosen] === trial.question.right ? rightInARow + 1 : 0;
      const step = [-1, 0, 1][rightInARow];
      level = Math.max(0, Math.min(conditions.length - 1, level + step));
      rightInARow %= 2;
    }
    return trial;
  }

  return [...shuffled(of("HEADPHONES")), ...of("PRACTICE"), ...test].map((fixed, i) => {
    const trial = fixed ?? draw(answers[i]?.[0]);
    if (trial.question) return { ...trial, shown: trial.judged, names: trial.question.answers };
    const wrong = shuffled(plan.names.filter((name) => name !== trial.sound));
    const names = shuffled([trial.sound, ...wrong.slice(0, plan.offered - 1)]);
    return { ...trial, shown: shuffled(trial.judged), names };
  });
}

/**
 * What each option of a trial stands for.
 *
 * @param {ShownTrial} trial
 * @returns {string[]}
 */
function offered(trial) {
  return trial.reference === undefined ? trial.names : trial.shown.map((one) => one.condition);
}
