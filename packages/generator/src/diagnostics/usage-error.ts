/** The command line, the configuration or the tsconfig is wrong, so no code was read. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}
