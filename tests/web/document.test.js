// After any sequence of actions, undos, reloads and Backs, the instance that is solved is the one
// that the controls show, and no choice has gone unless the user took it away. The model is a plain
// record of the user's choices, from which the expected instance is worked out afresh.

import { test } from "node:test";
import { fc } from "./arbitraries.js";
import { ANYWHERE, ON_MAP, ON_TABLE, open, THROUGH_TIME } from "./document/actions.js";
import { Model } from "./document/model.js";
import { Tab } from "./page/tab.js";

for (const [kind, own] of Object.entries({ table: ON_TABLE, map: ON_MAP })) {
  test(`no sequence of steps on a ${kind} loses a choice or solves another instance`, () => {
    const steps = fc.commands([...own, ...own, ...ANYWHERE, ...THROUGH_TIME], {
      maxCommands: 50,
      size: "max",
    });
    const property = fc.asyncProperty(steps, async (commands) => {
      const [model, tab] = [new Model(), await Tab.open()];
      await open({ model, tab }, kind);
      await fc.asyncModelRun(() => ({ model, real: tab }), commands);
    });
    return fc.assert(property, { numRuns: Number(process.env.RUNS ?? 30) });
  });
}
