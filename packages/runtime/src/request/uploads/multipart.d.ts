// package.json resolves this to one of the two read-parts files, by the host's conditions.
declare module "#multipart" {
  export const readParts: typeof import("./read-parts-web.js").readParts;
}
