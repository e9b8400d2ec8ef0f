import { main } from "../cli/main.js";

// A reader that has seen enough, such as `head`, is no reason for a stack trace.
process.stdout.on("error", () => {});
process.exitCode = await main(process.argv.slice(2));
