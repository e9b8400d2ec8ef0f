const KEYWORDS = `abstract any arguments as async await bigint boolean break case catch class const
  continue debugger default delete do else enum eval export extends false finally for function if
  implements import in infer instanceof interface keyof let never new null number object package
  private protected public readonly return static string super switch symbol this throw true try
  type typeof undefined unique unknown var void while with yield`;

/** Globals that generated code may use, which an import of the same name would hide. */
const GLOBALS = `AbortSignal Array ArrayBuffer AsyncIterable Awaited BigInt Blob Boolean
  ConstructorParameters Date Error Exclude Extract Headers Infinity InstanceType Iterable JSON Map
  Math NaN NonNullable Number Object Omit Parameters Partial Pick Promise ReadableStream Readonly
  ReadonlyMap ReadonlySet Record Reflect RegExp Request Required Response ReturnType Set String
  Symbol URL Uint8Array Int32Array exports globalThis module require`;

/** Hands out identifiers that clash with nothing else in one scope. */
export class Names {
  private readonly taken: Set<string>;
  private readonly nextNumber = new Map<string, number>();

  constructor(reserved: readonly string[] = []) {
    this.taken = new Set([...`${KEYWORDS} ${GLOBALS}`.split(/\s+/), ...reserved]);
  }

  claim(hint: string): string {
    const base = hint.replace(/[^\w$]+/g, "_").replace(/^(?=\d|$)/, "_");
    let number = this.nextNumber.get(base) ?? 2;
    let name = base;
    while (this.taken.has(name)) name = `${base}${number++}`;
    this.nextNumber.set(base, number);
    this.taken.add(name);
    return name;
  }
}
