// package.json resolves this to one of entries/multipart-*.ts, by the host's conditions.
declare module "#multipart" {
  export const readParts: typeof import("../../entries/multipart-web.js").readParts;
}
