// Apart from the walk, because esbuild folds constants only from a file that imports nothing.
export const SPACE = 32;
export const HASH = 35;
export const PERCENT = 37;
export const DOT = 46;
export const SLASH = 47;
export const SEMICOLON = 59;
export const QUESTION = 63;
export const BACKSLASH = 92;
export const DELETE = 127;
