import { outlineModule, type Piece } from "../../read/outline-module.js";

/** The formatted lines of each piece of a module, by its place and its text. */
export type Layouts = Map<string, string>;

/** Comments that fence a piece off, so that it can be found again in the formatter's output. */
const OPEN = "// premap-piece-open";
const CLOSE = "// premap-piece-close";
const FENCED = new RegExp(`^[ \\t]*${OPEN}\\n([^]*?)\\n[ \\t]*${CLOSE}$`, "gm");

const STUBS: Readonly<Record<Piece["kind"], string>> = {
  statement: "_;",
  element: "_,",
  member: '"_": 0,',
};

/** Neighbouring pieces that are all known, or else one that is not. */
interface Run {
  readonly pieces: Piece[];
  readonly known: boolean;
}

const indentOf = (text: string): string => /^[ \t]*/.exec(text)?.[0] ?? "";

/**
 * Gives what `print` would make of `code`, but shows it only the pieces that are not in `layouts`:
 * a stub stands for each run of the others. Afterwards `layouts` holds this module's pieces.
 */
export async function reformat(
  code: string,
  isJson: boolean,
  layouts: Layouts,
  print: (code: string) => Promise<string>,
): Promise<string> {
  const keyOf = ({ kind, depth, isLast, start, end }: Piece): string =>
    `${kind} ${depth} ${isLast} ${code.slice(start, end)}`;
  const runs: Run[] = [];
  for (const piece of outlineModule(code, isJson)) {
    const known = layouts.has(keyOf(piece));
    const last = runs.at(-1);
    const follows = last && code.slice(last.pieces.at(-1)?.end, piece.start).trim() === "";
    if (known && follows && last.known) last.pieces.push(piece);
    else runs.push({ pieces: [piece], known });
  }

  let skeleton = "";
  let at = 0;
  for (const { pieces, known } of runs) {
    const { start, end, kind } = pieces[0] as Piece;
    const text = known ? STUBS[kind] : code.slice(start, end);
    skeleton += `${code.slice(at, start)}${OPEN}\n${text}\n${CLOSE}`;
    at = (pieces.at(-1) as Piece).end;
  }
  const printed = await print(skeleton + code.slice(at));

  const earlier = new Map(layouts);
  layouts.clear();
  let found = 0;
  let moved = false;
  const text = printed.replace(FENCED, (_fenced, lines: string) => {
    const { pieces = [], known = false } = runs[found++] ?? {};
    const parts = pieces.map((piece, index) => {
      const key = keyOf(piece);
      const layout = known ? (earlier.get(key) as string) : lines;
      layouts.set(key, layout);
      moved ||= indentOf(layout) !== indentOf(lines);
      const gap = code.slice(pieces[index - 1]?.end ?? piece.start, piece.start);
      return (gap.match(/\n/g) ?? []).slice(0, 2).join("") + layout;
    });
    return parts.join("");
  });
  // A piece that is now indented differently has another width to fit in.
  if (found === runs.length && !moved) return text;
  layouts.clear();
  return print(code);
}
