import {
  type Shape,
  shapeOf,
  type TypeView,
  viewOfItem,
  viewOfRest,
} from "../../response/projection.js";

/** How far down two alternatives are compared. The bound keeps nested unions linear. */
const LOOK_AHEAD = 4;

/** The view of a union's value: what any alternative that the value belongs to declares. */
export function narrow(value: object, either: readonly TypeView[]): TypeView {
  const alternatives = flatten(either);
  if (alternatives.includes(shapeOf(1))) return 1;
  const isList = Array.isArray(value) || value instanceof Set;
  const kindred = alternatives.filter((shape) =>
    isList ? isListShape(shape) : isObjectShape(shape),
  );
  if (kindred.length <= 1) return kindred[0] ?? 0;
  const tagged = kindred.filter((shape) => hasTags(value, shape));
  if (tagged.length === 1) return tagged[0] as Shape;
  const fitting = tagged.filter((shape) => fits(value, shape, LOOK_AHEAD));
  if (fitting.length === 1) return fitting[0] as Shape;
  // A value that is none of them shows only what all that it might be have in common.
  const shapes = [fitting, tagged, kindred].find((found) => found.length > 0) as Shape[];
  return isList
    ? mergeLists([...value], shapes)
    : mergeObjects(value, shapes, fitting.length === 0);
}

function flatten(views: readonly TypeView[]): Shape[] {
  const shapes = views
    .map(shapeOf)
    .flatMap((shape) => (shape.either ? flatten(shape.either) : shape));
  return [...new Set(shapes)];
}

function isListShape(shape: Shape): boolean {
  return shape.items !== undefined || shape.leading !== undefined;
}

function isObjectShape(shape: Shape): boolean {
  return shape.keys !== undefined || shape.rest !== undefined;
}

function viewOfKey(shape: Shape, key: string): TypeView | undefined {
  const at = shape.keys?.indexOf(key) ?? -1;
  return at < 0 ? viewOfRest(shape, key) : (shape.views?.[at] ?? 0);
}

function entriesOf(value: object): [string, unknown][] {
  return Object.entries(value instanceof Map ? (Object.fromEntries(value) as object) : value);
}

function hasTags(value: object, { keys = [], views = [] }: Shape): boolean {
  return keys.every((key, at) => {
    const tag: unknown = Reflect.get(value, key);
    return tag === undefined || (shapeOf(views[at] ?? 0).is?.includes(tag) ?? true);
  });
}

function fits(value: unknown, view: TypeView, depth: number): boolean {
  const shape = shapeOf(view);
  if (view === 0 || view === 1) return true;
  if (shape.either) return shape.either.some((member) => fits(value, member, depth));
  if (shape.is) return shape.is.includes(value);
  if (shape.type) return typeof value === shape.type;
  if (typeof value !== "object" || value === null) return false;
  if (Array.isArray(value) || value instanceof Set) {
    const items: unknown[] = [...value];
    const fitsAt = (item: unknown, index: number): boolean => {
      const itemView = viewOfItem(shape, index, items.length);
      return itemView !== undefined && fits(item, itemView, depth - 1);
    };
    return isListShape(shape) && (depth === 0 || items.every(fitsAt));
  }
  if (!isObjectShape(shape)) return false;
  if (shape.required?.some((key) => Reflect.get(value, key) === undefined)) return false;
  return (
    depth === 0 ||
    entriesOf(value).every(
      ([key, item]) => item === undefined || fits(item, viewOfKey(shape, key) ?? 1, depth - 1),
    )
  );
}

function union(views: readonly (TypeView | undefined)[]): TypeView {
  return { narrow, either: views.filter((view) => view !== undefined) };
}

function mergeLists(items: readonly unknown[], shapes: readonly Shape[]): Shape {
  const at = (index: number): TypeView =>
    union(shapes.map((shape) => viewOfItem(shape, index, items.length)));
  return { leading: items.map((_, index) => at(index)) };
}

function mergeObjects(value: object, shapes: readonly Shape[], common: boolean): Shape {
  const keys = entriesOf(value)
    .map(([key]) => key)
    .filter((key) =>
      shapes[common ? "every" : "some"]((shape) => viewOfKey(shape, key) !== undefined),
    );
  const views = keys.map((key) => {
    // An alternative that names the property knows more about it than an index signature.
    const naming = shapes.filter((shape) => shape.keys?.includes(key));
    return union((naming.length > 0 ? naming : shapes).map((shape) => viewOfKey(shape, key)));
  });
  return { keys, views };
}
