// Results of a hundred items each. A shape has the type of an item, and makes the item that the answer
// shows. What the handler returns has two more columns, unless the shape is `exact`.
import { ROWS, shownRow } from "../support/rows.js";

const row = (at) => shownRow(ROWS[at]);
const SENTENCE = "The quick brown fox jumps over the lazy dog. ";
const COLUMNS = Array.from({ length: 40 }, (_, at) => `column${at}`);
const cellOf = (at, column) => (column % 2 === 0 ? `value ${at}` : at * column);

export const SHAPES = [
  { title: "rows", type: "Row", item: row },
  { title: "rows with nothing to leave out", type: "Row", item: row, exact: true },
  {
    title: "text that needs escaping",
    type: "{ id: Int; title: string; text: string }",
    item: (id) => ({ id, title: `"Part ${id}"`, text: `${SENTENCE}\n"C:\\${id}"\n`.repeat(3) }),
  },
  {
    title: "text that is not ASCII",
    type: "{ id: Int; title: string; text: string }",
    item: (id) => ({
      id,
      title: `Größe ${id}`,
      text: `${"绿茶很好喝。".repeat(9)}${id % 4 ? "" : "🍵"}`,
    }),
  },
  {
    title: "long text",
    type: "{ id: Int; text: string }",
    item: (id) => ({ id, text: SENTENCE.repeat(20) }),
  },
  {
    title: "wide rows",
    type: `{ ${COLUMNS.map((name, column) => `${name}: ${typeof cellOf(0, column)}`).join("; ")} }`,
    item: (at) => Object.fromEntries(COLUMNS.map((name, column) => [name, cellOf(at, column)])),
  },
  {
    title: "optional fields",
    type: "{ id?: Int; name?: string; email?: string; note: string | null; tags?: string[] }",
    item: (id) => ({
      id,
      ...(id % 2 > 0 && { name: ROWS[id].name }),
      ...(id % 3 > 0 && { email: ROWS[id].email }),
      note: id % 4 > 0 ? null : "Call first",
      ...(id % 5 > 0 && { tags: ["new", "local"] }),
    }),
  },
  {
    title: "dates",
    type: "{ id: Int; name: string; createdAt: Date; closedAt: Date | null }",
    item(id) {
      const createdAt = new Date(ROWS[id].createdAt);
      return { id, name: ROWS[id].name, createdAt, closedAt: id % 2 > 0 ? createdAt : null };
    },
  },
  {
    title: "unions",
    type: '{ kind: "card"; holder: string; last4: string } | { kind: "bank"; iban: string; fee: number }',
    item: (at) =>
      at % 2 > 0
        ? { kind: "card", holder: ROWS[at].name, last4: `${4000 + at}` }
        : { kind: "bank", iban: `SE45500000000583982574${at}`, fee: at / 4 },
  },
];
