// A plain record of the user's choices, and the check that the page agrees with it.

import assert from "node:assert/strict";
import { nameOf } from "../../../web/src/model/instance.js";
import { HOUSES, ROADS } from "../page/files.js";

export const TOWNS = [...new Set(ROADS.flatMap((road) => road.slice(0, 2)))];

/** The user's choices through time, and the entries of the browser's history that lead to them. */
export class Model {
  now = { choices: { kind: "example" }, parent: null, run: {} };
  tip = this.now;
  entries = [{ state: this.now, view: "graph" }];
  index = 0;

  get choices() {
    return this.now.choices;
  }

  get view() {
    return this.entries[this.index].view;
  }

  get line() {
    const states = [];
    for (let state = this.tip; state; state = state.parent) states.unshift(state);
    return states;
  }

  /** `run` holds the cost that was found, and is shared by states that solve alike. */
  change(changes, run = {}) {
    this.tip = { choices: { ...this.choices, ...changes }, parent: this.now, run };
    this.moveTo(this.tip);
  }

  moveTo(state, view = this.view) {
    if (state.choices.opened !== this.choices.opened || view !== this.view) {
      this.entries.length = ++this.index;
    }
    this.entries[this.index] = { state, view };
    this.now = state;
  }

  go(by) {
    this.index += by;
    this.now = this.entries[this.index].state;
    if (!this.line.includes(this.now)) this.tip = this.now;
  }
}

export const called = ({ names }, name) => names[name] ?? name;
export const housesOf = ({ removed }) => HOUSES.filter(({ name }) => !removed.includes(name));
export const sorted = (items) => items.map(String).sort();
export const vertexOf = (page, choices, name) =>
  page.instance.value.labels.findIndex(
    (_, v) => nameOf(page.instance.value, v) === called(choices, name),
  );
export const previewOf = (page) => page.files.value.find(({ role }) => role === "network").preview;
export const column = (page, heading) => previewOf(page).columns.indexOf(heading) + 1;

function checkTable(choices, page) {
  const { labels, edges, terminals, prizes } = page.instance.value;
  const costs = ROADS.map(([, , length, hours]) =>
    choices.score ? 0.25 : { length, hours }[choices.cost],
  );
  assert.deepEqual(
    edges.map(([u, v, cost]) => [labels[u], labels[v], cost]),
    ROADS.map(([u, v], e) => [
      called(choices, u),
      called(choices, v),
      e === 0 && choices.dearer ? 999 : costs[e],
    ]),
  );
  const names = sorted(choices.terminals.map((name) => called(choices, name)));
  assert.deepEqual(sorted(terminals.map((v) => labels[v])), names);
  assert.deepEqual(sorted(page.fields.value.terminals.split("\n").filter(Boolean)), names);
  assert.deepEqual(
    prizes,
    choices.prizes ? TOWNS.map((town) => (choices.prizes[town] ?? 0) * choices.scale) : undefined,
  );
  const shown = previewOf(page).choices;
  assert.equal(shown.score ?? shown.cost, column(page, choices.score ? "trust" : choices.cost));
}

function checkMap(choices, page) {
  const { positions, edges, geography, terminals, prizes = [] } = page.instance.value;
  const houses = housesOf(choices);
  const required = [...(choices.prizes ? [] : houses.map(({ point }) => point)), ...choices.added];
  assert.deepEqual(sorted(terminals.map((v) => positions[v])), sorted(required));
  assert.deepEqual(
    sorted(prizes.flatMap((prize, v) => (prize ? [[positions[v], prize]] : []))),
    sorted(
      choices.prizes
        ? houses.map((house) => [house.point, house[choices.prizes] * choices.scale])
        : [],
    ),
  );
  assert.equal(geography.connectors.length, houses.length + choices.added.length);
  const paved = edges.reduce(
    (sum, [, , cost], e) => sum + (geography.connectors.includes(e) ? 0 : cost),
    0,
  );
  assert.equal(Math.round(paved), choices.toll ? 7 : 400);
  assert.equal(page.files.value[1].prize, choices.prizes);
}

export function check(model, { page }) {
  const { choices } = model;
  assert.notEqual(page.notice.value?.tone, "error", page.notice.value?.text);
  assert.equal(page.question.value, null);
  assert.equal(page.view.value, model.view);
  assert.equal(page.previous.value !== undefined, model.now.parent !== null);
  assert.equal(page.next.value !== undefined, model.now !== model.tip);
  assert.equal(page.result.value?.cost, model.now.run.cost);
  if (choices.kind === "example") return assert.equal(page.instance.value.name, "Eight cities");
  assert.deepEqual(
    page.files.value.map(({ source }) => source.name),
    choices.files,
  );
  assert.equal(page.prizeScale.value, choices.scale);
  const isThere = choices.root && !choices.removed?.includes(choices.root);
  assert.equal(page.fields.value.root, isThere ? called(choices, choices.root) : "");
  (choices.kind === "map" ? checkMap : checkTable)(choices, page);
}
