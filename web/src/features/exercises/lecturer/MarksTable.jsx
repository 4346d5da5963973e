import { useSignal } from "@preact/signals";
import { algorithmNamed } from "../../../document/store.js";
import { say, words } from "../../../model/messages.js";
import { SortHeading } from "../../../ui/SortHeading.jsx";
import { Mark, questionTitle } from "../parts.jsx";

/**
 * @import { Marks, Row } from "../types.js"
 * @typedef {object} MarksColumn
 * @property {string} id
 * @property {string} title
 * @property {string} [above] the exercise that a question belongs to
 * @property {(row: Row) => string | number} rank
 * @property {(row: Row) => import("preact").ComponentChildren} [cell] if not the rank itself
 */

const { compare } = new Intl.Collator(undefined, { numeric: true });

/**
 * @param {string} id such as "kou 1 tree"
 * @returns {MarksColumn}
 */
function questionColumn(id) {
  const [algorithm, number, question] = id.split(" ");
  const title = algorithmNamed(algorithm).title;
  return {
    id,
    title: questionTitle(question),
    above: say("exercise.marks.exercise", { title, number: Number(number) }),
    rank: ({ verdicts }) => (verdicts[id] ? 1 + Number(verdicts[id].right) : 0),
    cell: ({ verdicts }) =>
      id in verdicts && (
        <span title={words(verdicts[id]?.remark ?? "")}>
          <Mark verdict={verdicts[id]} />
        </span>
      ),
  };
}

/** @type {(marks: Marks) => MarksColumn[]} */
const columnsOf = ({ columns, rows }) => [
  { id: "student", title: say("exercise.marks.student"), rank: (row) => row.student },
  {
    id: "score",
    title: say("exercise.marks.score"),
    rank: (row) => row.score,
    cell: (row) => `${row.score} / ${Object.keys(row.verdicts).length}`,
  },
  ...(rows.some((row) => words(row.note)) ? [noteColumn()] : []),
  ...columns.map(questionColumn),
  { id: "source", title: say("exercise.marks.source"), rank: (row) => row.source },
];

/** @returns {MarksColumn} */
const noteColumn = () => ({
  id: "note",
  title: say("exercise.marks.note"),
  rank: (row) => words(row.note),
});

/** @param {{ marks: Marks }} props */
export function MarksTable({ marks }) {
  const order = useSignal({ by: "student", sign: 1 });
  const { by, sign } = order.value;
  const columns = columnsOf(marks);
  const { rank } = columns.find(({ id }) => id === by) ?? columns[0];
  const rows = marks.rows.toSorted((a, b) => sign * compare(`${rank(a)}`, `${rank(b)}`));
  return (
    <div class="marks">
      <table aria-label={say("exercise.marks.title")}>
        <thead>
          <tr>
            {columns.map(({ id, title, above }) => (
              <SortHeading key={id} column={id} order={order}>
                {above && <small>{above}</small>} {title}
              </SortHeading>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={marks.rows.indexOf(row)}>
              <th scope="row">
                <bdi>{row.student}</bdi>
              </th>
              {columns.slice(1).map((column) => (
                <td key={column.id}>{(column.cell ?? column.rank)(row)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
