import { ArrowDown, ArrowUp } from "lucide-preact";

/** @typedef {{ by: string, sign: number }} Order a column, and 1 for ascending or -1 */

/**
 * A column's heading. A click sorts the table by that column, and another turns the order round.
 * @param {object} props
 * @param {string} props.column
 * @param {import("@preact/signals").Signal<Order>} props.order
 * @param {import("preact").ComponentChildren} props.children
 */
export function SortHeading({ column, order, children }) {
  const { by, sign } = order.value;
  const Arrow = sign > 0 ? ArrowUp : ArrowDown;
  return (
    <th scope="col" aria-sort={column !== by ? undefined : sign > 0 ? "ascending" : "descending"}>
      <button
        type="button"
        onClick={() => (order.value = { by: column, sign: column === by ? -sign : 1 })}
      >
        {children}
        {column === by && <Arrow aria-hidden="true" />}
      </button>
    </th>
  );
}
