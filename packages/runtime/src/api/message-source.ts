/** Texts by code, for each language tag. */
export type MessageBundles = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** Fills `{0}` and `{1}` from a list, or `{name}` from a record. */
export type MessageArguments = readonly unknown[] | Readonly<Record<string, unknown>>;

/** A language tag, such as `de-CH`. As a handler's parameter, the request's language. */
export type Locale = string & { readonly __locale?: never };

/** Texts in several languages. As a handler's parameter, it speaks the request's language. */
export class MessageSource {
  /** The language that `getMessage` answers in. */
  readonly locale: string;
  private readonly bundles: MessageBundles;
  private readonly defaultLocale: string;

  /** `defaultLocale` serves requests for any other language. It defaults to the first bundle's. */
  constructor(bundles: MessageBundles, defaultLocale = Object.keys(bundles)[0] ?? "en") {
    // Java spells `de-CH` as `de_CH`.
    const tag = (locale: string): string => locale.replaceAll("_", "-");
    this.bundles = Object.fromEntries(
      Object.entries(bundles).map(([locale, texts]) => [tag(locale), texts]),
    );
    this.defaultLocale = tag(defaultLocale);
    this.locale = this.defaultLocale;
  }

  /** The text for a code. With no such text and no default, it throws. */
  getMessage(code: string, args: MessageArguments = [], defaultMessage?: string): string {
    const text =
      this.find([code], args) ??
      (defaultMessage === undefined ? undefined : fillMessage(defaultMessage, args));
    if (text === undefined)
      throw new Error(`No message has the code "${code}" in the language ${this.locale}.`);
    return text;
  }

  /** `getMessage` as views call it: `msg("hello", name)`, or `msg("hello", { name })`. */
  get msg(): (code: string, ...args: unknown[]) => string {
    return (code, ...args) => {
      const [first] = args;
      const isRecord =
        args.length === 1 &&
        typeof first === "object" &&
        first !== null &&
        !(first instanceof Date);
      return this.getMessage(code, isRecord ? (first as MessageArguments) : args);
    };
  }

  /** The text for the first of the codes that has one, trying `de-CH`, then `de`, then the default. */
  find(codes: readonly string[], args: MessageArguments = []): string | undefined {
    for (const locale of [...this.available(this.locale), ...this.available(this.defaultLocale)]) {
      const bundle = this.bundles[locale] ?? {};
      const code = codes.find((candidate) => Object.hasOwn(bundle, candidate));
      if (code !== undefined) return fillMessage(bundle[code] as string, args);
    }
    return undefined;
  }

  /** The same texts in the best language that an Accept-Language header, or a tag, asks for. */
  forLanguage(acceptLanguage: string | undefined): MessageSource {
    const locales = Object.keys(this.bundles);
    let locale = this.defaultLocale;
    for (const tag of acceptedLanguages(acceptLanguage)) {
      const primary = `${tag.split("-")[0]}-`.toLowerCase();
      const found =
        this.available(tag)[0] ?? locales.find((other) => other.toLowerCase().startsWith(primary));
      if (found === undefined) continue;
      locale = found;
      break;
    }
    // The result inherits everything else, so a subclass keeps its own methods and fields.
    return Object.assign(Object.create(this) as MessageSource, { locale });
  }

  /** The bundles that serve a tag, most specific first. */
  private available(tag: string): string[] {
    return Object.keys(this.bundles)
      .filter((locale) => `${tag}-`.toLowerCase().startsWith(`${locale}-`.toLowerCase()))
      .sort((a, b) => b.length - a.length);
  }
}

/** The well-formed tags of an Accept-Language header, best first. */
export function acceptedLanguages(header = ""): string[] {
  return header
    .split(",", 50)
    .flatMap((entry) => {
      const [, tag, q = "1"] =
        /^([a-z]{2,8}(?:-[a-z\d]{1,8})*)\s*(?:;\s*q=([\d.]+))?$/i.exec(entry.trim()) ?? [];
      return tag !== undefined && Number(q) > 0 ? [{ tag, q: Number(q) }] : [];
    })
    .sort((a, b) => b.q - a.q)
    .map(({ tag }) => tag);
}

/** Fills the placeholders that have an argument, and leaves the others as they are. */
export function fillMessage(text: string, args: MessageArguments): string {
  const has = (key: string): boolean =>
    Object.hasOwn(args, key) && !(Array.isArray(args) && key === "length");
  return text.replace(/\{(\w+)\}/g, (whole, key: string) =>
    has(key) ? String(Reflect.get(args, key)) : whole,
  );
}
