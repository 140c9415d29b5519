// An adapter for kmcheck. Replace the body of kaplanMeier with a call to your own code, and list
// in `hello` what it takes and gives.

import { createInterface } from "node:readline";
import { isDeepStrictEqual } from "node:util";

const hello = {
  protocol: 1,
  name: "my-estimator",
  version: "0.1",
  estimators: {
    kaplan_meier: { columns: ["at_risk", "survival", "se"], accepts: ["entry", "weight"] },
  },
};
const estimators = { kaplan_meier: kaplanMeier };

class Rejected extends Error {} // Throw it for invalid input.
class Unsupported extends Error {} // Throw it for what you do not support.

function kaplanMeier(data, options) {
  if (Object.values(data).some((column) => column.some((cell) => cell === null || cell < 0))) {
    throw new Rejected("times and weights must be given, and not negative");
  }
  if (data.event.some((code) => code !== 0 && code !== 1)) {
    throw new Rejected("event must be 0 or 1");
  }
  const given = data.time.map((time, i) => ({
    time,
    event: data.event[i],
    entry: data.entry?.[i] ?? -Infinity,
    weight: data.weight?.[i] ?? 1,
  }));
  if (given.some((row) => row.entry > row.time)) throw new Rejected("entry must not be after time");
  const rows = given.filter((row) => row.entry < row.time && row.weight > 0);
  if (rows.length === 0) throw new Rejected("nobody is ever at risk");

  const times = new Set(rows.filter((row) => row.event).map((row) => row.time));
  const table = { time: [...times].sort((a, b) => a - b), at_risk: [], survival: [], se: [] };
  let survival = 1;
  let greenwood = 0;
  for (const now of table.time) {
    let events = 0;
    let survivors = 0;
    for (const row of rows) {
      if (row.time === now && row.event) events += row.weight;
      else if (row.entry < now && now <= row.time) survivors += row.weight;
    }
    const atRisk = events + survivors;
    survival *= survivors / atRisk;
    greenwood += events / atRisk / survivors;
    table.at_risk.push(atRisk);
    table.survival.push(survival);
    table.se.push(survival * Math.sqrt(greenwood)); // NaN is written as null: undefined.
  }
  return table;
}

// The rest speaks the protocol, and needs no change.

function estimate({ id, estimator, data, options }) {
  try {
    return { id, table: estimators[estimator](data, options) };
  } catch (error) {
    if (error instanceof Rejected) return { id, rejected: error.message };
    if (error instanceof Unsupported) return { id, unsupported: error.message };
    console.error(error);
    return { id, error: String(error) };
  }
}

// Notes the arguments that the call changed, as sort() does.
function watched(request) {
  const given = { ...request.data, ...request.options };
  const before = JSON.parse(JSON.stringify(given));
  const answer = estimate(request);
  const changed = Object.keys(given).filter((name) => !isDeepStrictEqual(given[name], before[name]));
  return { ...answer, changed };
}

console.log = console.error; // Whatever your code prints is a log, not an answer.
for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  process.stdout.write(JSON.stringify(request.cmd === "hello" ? hello : watched(request)) + "\n");
}
