import { isAbsolute, relative, resolve, sep } from "node:path";

/** Where a view's file is: `prefix`, then its name, then `suffix`. */
export interface ViewFiles {
  /** The views folder, as a path or a file URL. The default is `views`. */
  readonly prefix?: string | URL;
  /** Such as `.eta` or `.html`. */
  readonly suffix?: string;
  /** Whether compiled templates are kept. The default is true. */
  readonly cache?: boolean;
}

/** The file of a view. No name can reach outside the folder. */
export function viewFile(folder: string, name: string, suffix: string): string {
  const file = resolve(folder, `./${name.replaceAll("\\", "/")}${suffix}`);
  const inside = relative(folder, file);
  if (inside.split(sep)[0] === ".." || isAbsolute(inside))
    throw new Error(`The view name ${JSON.stringify(name)} would leave the views folder.`);
  return file;
}
