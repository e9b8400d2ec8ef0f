// A database's rows, and the seven fields of each that an answer shows: as TypeScript for premap, and
// as the same JSON Schema for the peers. A hundred of them are 19 kB of JSON.
import { objectSchema } from "./order.js";

export const ROW_TYPES = `
export interface Row {
  id: Int;
  name: string;
  email: string;
  active: boolean;
  balance: number;
  createdAt: string;
  address: { city: string; country: string };
}`;

const string = { type: "string" };

export const ROW_SCHEMA = objectSchema({
  id: { type: "integer" },
  name: string,
  email: string,
  active: { type: "boolean" },
  balance: { type: "number" },
  createdAt: string,
  address: objectSchema({ city: string, country: string }),
});

const NAMES = ["Ada Lindqvist", "Tom Okafor", "Mei Tanaka", "Lucia Fernandez", "Omar Haddad"];
const CITIES = ["Uppsala", "Gothenburg", "Lund"];

function rowOf(id) {
  const name = NAMES[id % NAMES.length];
  return {
    id,
    name,
    email: `${name.toLowerCase().replace(" ", ".")}${id}@example.com`,
    passwordHash: `secret-${"0f".repeat(24)}`,
    active: id % 3 > 0,
    balance: (id * 1237) / 100,
    createdAt: new Date(1.7e12 + id * 987_654_321).toISOString(),
    address: { city: CITIES[id % CITIES.length], country: "Sweden" },
    internalNote: "secret",
  };
}

/** Parsed, so that their strings are laid out in memory as a driver's are. */
export const ROWS = JSON.parse(JSON.stringify(Array.from({ length: 100 }, (_, id) => rowOf(id))));

/** What an answer shows of a row. */
export function shownRow({ id, name, email, active, balance, createdAt, address }) {
  const { city, country } = address;
  return { id, name, email, active, balance, createdAt, address: { city, country } };
}
