// What a user can do, each with its effect on the page and on the model.

import assert from "node:assert/strict";
import { forSolving } from "../../../web/src/python/requests.js";
import { fc } from "../arbitraries.js";
import { at, HOUSES, placesOf, roads, streets } from "../page/files.js";
import { called, check, column, housesOf, previewOf, sorted, TOWNS, vertexOf } from "./model.js";

const SPOTS = [at(30, 5), at(104, 100), at(96, 200)];
const LISTED = ["Oslo", "Arendal"];

const NOTHING = { terminals: [], root: null, prizes: null, scale: 1, names: {} };
const STARTS = {
  table: { ...NOTHING, cost: "length", score: false, dearer: false, files: ["roads.csv"] },
  map: { ...NOTHING, toll: false, added: [], removed: [], files: ["streets.json", "houses.json"] },
};

/** An action of the user's with one argument: when it is possible, and what it does to both sides. */
function action(name, argument, possible, run) {
  return argument.map((x) => ({
    check: (model) => possible(model.choices, x, model),
    async run(model, tab) {
      await run({ model, choices: model.choices, tab, page: tab.page }, x);
      await tab.settle();
      check(model, tab);
    },
    toString: () => `${name}(${JSON.stringify(x)})`,
  }));
}

const once = fc.constant(null);
const town = fc.constantFrom(...TOWNS);
const house = fc.constantFrom(...HOUSES.map(({ name }) => name));
const onTable = (more) => (choices, x) => choices.kind === "table" && (more?.(choices, x) ?? true);
const onMap = (more) => (choices, x) => choices.kind === "map" && (more?.(choices, x) ?? true);
const edit = (page, change) => page.dispatch(page.editing(change));
const toggled = (items, item) =>
  items.includes(item) ? items.filter((x) => x !== item) : [...items, item];
const isSolvable = ({ kind, terminals, prizes, root }) =>
  kind !== "table" || terminals.length || prizes || root;

export async function open({ model, tab }, kind) {
  await tab.drop(
    kind === "table"
      ? { "roads.csv": roads }
      : { "streets.json": streets, "houses.json": placesOf(HOUSES) },
  );
  model.tip = { choices: { kind, opened: Symbol(), ...STARTS[kind] }, parent: model.now, run: {} };
  model.moveTo(model.tip, model.view === "try" ? "try" : "graph");
}

export const ON_TABLE = [
  action(
    "cost",
    fc.constantFrom("length", "hours"),
    onTable((c, x) => c.cost !== x || c.score),
    ({ model, page }, cost) => {
      model.change({ cost, score: false });
      return page.dispatch(page.choosingCost(previewOf(page), column(page, cost)));
    },
  ),
  action("score", once, onTable(), ({ model, choices, page }) => {
    model.change({ score: !choices.score });
    return page.dispatch(
      page.choosingScore(previewOf(page), choices.score ? undefined : column(page, "trust")),
    );
  }),
  action(
    "edge cost",
    once,
    onTable((c) => !c.dearer),
    ({ model, page }) => {
      model.change({ dearer: true });
      return edit(page, { type: "cost", edge: 0, cost: 999 });
    },
  ),
  action(
    "rename",
    town,
    onTable((c, x) => !c.names[x]),
    ({ model, choices, page }, name) => {
      model.change({ names: { ...choices.names, [name]: `New ${name}` } });
      return edit(page, {
        type: "rename",
        vertex: vertexOf(page, choices, name),
        text: `New ${name}`,
      });
    },
  ),
  action("mark", town, onTable(), ({ model, choices, page }, name) => {
    model.change({ terminals: toggled(choices.terminals, name) });
    return edit(page, {
      type: "terminal",
      vertex: vertexOf(page, choices, name),
      on: !choices.terminals.includes(name),
    });
  }),
  action(
    "type terminals",
    fc.subarray(TOWNS, { minLength: 1 }),
    onTable((c, x) => `${sorted(c.terminals)}` !== `${sorted(x)}`),
    ({ model, choices, page }, terminals) => {
      model.change({ terminals, files: ["roads.csv"] });
      page.type({ terminals: terminals.map((name) => called(choices, name)).join(", ") });
      return page.applyAll();
    },
  ),
  action(
    "drop a list",
    once,
    onTable((c) => c.files.length === 1 && `${c.terminals}` !== `${LISTED}`),
    ({ model, tab }) => {
      model.change({ terminals: LISTED, files: ["roads.csv", "towns.txt"] });
      return tab.drop({ "towns.txt": LISTED.join("\n") });
    },
  ),
  action(
    "type prizes",
    town,
    onTable((c, x) => !c.prizes?.[x]),
    ({ model, choices, page }, name) => {
      model.change({ prizes: { [name]: 300 } });
      page.type({ prizes: `${called(choices, name)}\t300` });
      return page.apply("prizes");
    },
  ),
];

export const ON_MAP = [
  action("toll", once, onMap(), ({ model, choices, page }) => {
    model.change({ toll: !choices.toll });
    return page.dispatch(
      page.choosingCost(previewOf(page), choices.toll ? undefined : column(page, "toll")),
    );
  }),
  action(
    "prize from",
    fc.constantFrom("income", "people", null),
    onMap((c, x) => c.prizes !== x),
    ({ model, page }, prizes) => {
      model.change({ prizes });
      return page.dispatch(page.choosing({ prize: prizes ?? "none" }));
    },
  ),
  action(
    "add or remove a place",
    fc.constantFrom(...SPOTS),
    onMap(),
    async ({ model, choices, page, tab }, spot) => {
      model.change({ added: toggled(choices.added, spot) });
      if (choices.added.includes(spot)) return page.removePlace(spot);
      await page.addPlace(spot);
      await tab.settle();
      model.now.run.cost = page.result.value.cost;
    },
  ),
  action(
    "remove a house",
    house,
    onMap((c, x) => !c.removed.length && c.root !== x),
    ({ model, page }, name) => {
      model.change({ removed: [name] });
      return page.removePlace(HOUSES.find((each) => each.name === name).point);
    },
  ),
  action("drop the houses again", once, onMap(), ({ tab }) =>
    tab.drop({ "houses.json": placesOf(HOUSES) }),
  ),
];

const hasPlace = (c, x) =>
  (c.kind === "table"
    ? TOWNS
    : c.kind === "map"
      ? housesOf(c).map(({ name }) => name)
      : []
  ).includes(x);

export const ANYWHERE = [
  action("open", fc.constantFrom("table", "map"), (c, kind) => c.kind !== kind, open),
  action(
    "type a root",
    fc.oneof(town, house),
    (c, x) => hasPlace(c, x) && c.root !== x,
    ({ model, choices, page }, root) => {
      model.change({ root });
      page.type({ root: called(choices, root) });
      return page.applyAll();
    },
  ),
  action(
    "scale",
    fc.constantFrom(0.5, 1, 3),
    (c, x) => c.prizes && c.scale !== x,
    ({ model, page }, scale) => {
      model.change({ scale });
      return page.dispatch(page.setting({ prizeScale: scale }));
    },
  ),
  action(
    "title",
    once,
    (c) => c.kind !== "example",
    ({ model, page }) => {
      model.change({}, model.now.run);
      return edit(page, { type: "title", name: "Mine" });
    },
  ),
  action(
    "time limit",
    fc.constantFrom("20", "30"),
    () => true,
    ({ page }, time_limit) => page.update({ options: { time_limit } }),
  ),
  action("solve", once, isSolvable, async ({ model, page, tab }) => {
    await page.solve();
    assert.deepEqual(
      tab.requests.at(-1).instance,
      JSON.parse(JSON.stringify(forSolving(page.instance.value))),
    );
    model.now.run.cost = page.result.value.cost;
  }),
];

export const THROUGH_TIME = [
  action(
    "undo",
    once,
    (_, __, { now }) => now.parent,
    ({ model, page }) => {
      model.moveTo(model.now.parent);
      return page.undo();
    },
  ),
  action(
    "redo",
    once,
    (_, __, { now, tip }) => now !== tip,
    ({ model, page }) => {
      model.moveTo(model.line[model.line.indexOf(model.now) + 1]);
      return page.redo();
    },
  ),
  action(
    "view",
    fc.constantFrom("graph", "try", "lessons"),
    (_, x, { view }) => view !== x,
    ({ model, page }, view) => {
      model.moveTo(model.now, view);
      page.update({ view });
    },
  ),
  action(
    "go",
    fc.constantFrom(-1, -1, 1),
    (_, by, { entries, index }) => entries[index + by],
    ({ model, tab }, by) => {
      model.go(by);
      return tab.go(by);
    },
  ),
  action(
    "reload",
    once,
    () => true,
    ({ tab }) => tab.reload(),
  ),
];
