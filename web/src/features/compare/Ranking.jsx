import { useSignal } from "@preact/signals";
import { instance } from "../../document/store.js";
import { say, words } from "../../model/messages.js";
import { outcomeOf } from "../../model/objective.js";
import { duration, percent } from "../../model/wording.js";
import { SortHeading } from "../../ui/SortHeading.jsx";

/** @typedef {import("./comparison.js").TableRow} Row */

/** @type {Record<string, (row: Row) => string | number>} */
const COLUMNS = {
  method: (row) => words(row.title),
  cost: (row) => row.gap ?? 0,
  gap: (row) => row.gap ?? 0,
  time: (row) => row.result?.seconds ?? 0,
  ratio: (row) => row.result?.guarantee.ratio ?? Infinity,
};

/** The order of the table, with rows that have no result last. */
export function useOrder() {
  const order = useSignal({ by: "cost", sign: 1 });
  /** @param {Row[]} rows */
  const sorted = (rows) => {
    const key = COLUMNS[order.value.by];
    return rows.toSorted(
      (a, b) =>
        Number(!a.result) - Number(!b.result) ||
        order.value.sign * (Number(key(a) > key(b)) - Number(key(a) < key(b))),
    );
  };
  return { order, sorted };
}

/** @param {{ row: Row }} props */
function Cells({ row: { result, reason, gap } }) {
  if (!result) {
    return (
      <td colSpan={4} class="hint reason">
        {reason ? words(reason) : say("compare.waiting")}
      </td>
    );
  }
  const { ratio, text } = result.guarantee;
  return (
    <>
      <td>{outcomeOf(instance.value, result.cost)}</td>
      <td>
        {result.status === "optimal" ? (
          <span class="proven">{say("compare.proven")}</span>
        ) : (
          percent(gap ?? 0)
        )}
      </td>
      <td>{duration(result.seconds)}</td>
      <td title={words(text)}>{ratio === null ? "–" : Math.ceil(ratio * 1000 - 1e-9) / 1000}</td>
    </>
  );
}

/** @param {{ rows: Row[], order: ReturnType<typeof useOrder>["order"] }} props */
export function Ranking({ rows, order }) {
  return (
    <table class="ranking" data-testid="ranking">
      <thead>
        <tr>
          {Object.keys(COLUMNS).map((name) => (
            <SortHeading key={name} column={name} order={order}>
              {say("compare.column", {
                name: name === "cost" && instance.value.scored ? "score" : name,
              })}
            </SortHeading>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.name}>
            <th scope="row">{words(row.title)}</th>
            <Cells row={row} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}
