// Finds the properties that a type declares, by running its checker on an empty object and noting
// what it asks for. Only XML needs them, and this way no router has to carry a table of them.
import { Check, type Checker, type Fields, TextNode } from "../binding/check.js";

/** An object with nothing in it, which notes the properties that a checker asks for. */
class Probe extends TextNode {
  readonly asked = new Set<string>();

  text(): undefined {
    return undefined;
  }

  items(): undefined {
    return undefined;
  }

  fields(): Fields {
    const note = (_: object, name: string | symbol): undefined => {
      this.asked.add(String(name));
    };
    return new Proxy({}, { get: note, getOwnPropertyDescriptor: note });
  }

  isList(): boolean {
    return false;
  }

  plain(): undefined {
    return undefined;
  }
}

const PROPERTIES = new WeakMap<Checker<unknown>, ReadonlySet<string>>();

/** The properties that a type declares. */
export function propertiesOf(checker: Checker<unknown>, check: Check): ReadonlySet<string> {
  let names = PROPERTIES.get(checker);
  if (names === undefined) {
    const probe = new Probe();
    const scratch = new Check(check.exchange);
    scratch.from(check.source, "xml");
    checker(probe, scratch, "");
    names = probe.asked;
    PROPERTIES.set(checker, names);
  }
  return names;
}
