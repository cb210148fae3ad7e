// A listener's answers as CSV.
/* exported sheet */
/* global offered */

/**
 * @typedef {object} Progress
 * @property {string} listener
 * @property {number[][]} answers by position on screen
 * @property {{seconds?: number, replays?: number}[]} [timings] of each answer
 */

/**
 * @param {string} testId
 * @param {Plan} plan
 * @param {ShownTrial[]} trials
 * @param {Progress} progress
 * @returns {string}
 */
function sheet(testId, plan, trials, { listener, answers, timings }) {
  const rows = answers.flatMap((answer, i) => {
    const trial = trials[i];
    const { question, sound, shown } = trial;
    const design = question ? "trials" : plan.design;
    const role = question?.role.toLowerCase() ?? "test";
    const order = shown.map((one) => one.condition);
    if (trial.reference !== undefined) order.unshift("reference");
    return replies(design, trial, answer).map((reply) => [
      ...[testId, design, listener, i + 1, trials.length, sound],
      ...reply,
      role === "test" && plan.staircase ? "staircase" : role,
      ...[order.join(" > "), timings?.[i]?.seconds ?? "", timings?.[i]?.replays ?? ""],
    ]);
  });
  const header =
    "test,design,listener,trial,trials,sound,condition,other,answer,correct," +
    "right,role,order,response_s,replays";
  return [header, ...rows.map((row) => row.map(csvField).join(",")), ""].join("\n");
}

/**
 * Rows of condition, other, answer, correct and right.
 *
 * @param {string} design
 * @param {ShownTrial} trial
 * @param {number[]} answer
 * @returns {(string | number)[][]}
 */
function replies(design, trial, answer) {
  const { judged, shown, question } = trial;
  if (design === "rating") {
    return judged.map((one) => [one.condition, "", answer[shown.indexOf(one)], "", ""]);
  }
  const chosen = offered(trial)[answer[0]];
  if (design === "choice") return [[judged[0].condition, judged[1].condition, chosen, "", ""]];
  const right = question?.right ?? trial.sound;
  return [[(question ?? judged[0]).condition, "", chosen, Number(chosen === right), right]];
}

/**
 * @param {string | number} value
 * @returns {string}
 */
function csvField(value) {
  const text = String(value).replace(/^(?=\s*[=+\-@])/, "'"); // or a spreadsheet sees a formula
  return /[,;"\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
