// The command line: its commands and flags. Each command is imported only when it runs, because the
// compiler takes a while to load and `--help` should not wait for it.

import yargs from "yargs";
import manifest from "../../package.json" with { type: "json" };
import { UsageError } from "../diagnostics/usage-error.js";
import type { CommandOptions, Format } from "./terminal/options.js";
import { printFailure } from "./terminal/print.js";

/** Of an option that is given twice, the last counts. */
const last = <T>(value: T | T[]): T => (Array.isArray(value) ? (value.at(-1) as T) : value);

function parseProperties(pairs: readonly string[] = []): Record<string, string> {
  return Object.fromEntries(
    pairs.map((pair) => {
      const equals = pair.indexOf("=");
      if (equals < 1) throw new UsageError(`--property takes key=value, not "${pair}".`);
      return [pair.slice(0, equals), pair.slice(equals + 1)];
    }),
  );
}

/** Runs the command line, and gives the exit status: 0 fine, 1 errors in the code, 2 wrong usage. */
export async function main(args: readonly string[]): Promise<number> {
  let status = 0;
  let format: Format = "pretty";
  const parser = yargs(args)
    .scriptName("premap")
    .locale("en")
    .version(manifest.version)
    .parserConfiguration({ "greedy-arrays": false, "dot-notation": false })
    .options({
      config: {
        alias: "c",
        type: "string",
        requiresArg: true,
        coerce: last<string>,
        describe: "The configuration file [default: premap.config.json]",
      },
      project: {
        alias: "p",
        type: "string",
        requiresArg: true,
        coerce: last<string>,
        describe: "The tsconfig [default: tsconfig.json]",
      },
      property: {
        type: "string",
        array: true,
        requiresArg: true,
        describe: "key=value, to fill ${key} in paths",
      },
      format: {
        choices: ["pretty", "json", "github"] as const,
        default: "pretty" as const,
        coerce: last<Format>,
        describe: "How to print diagnostics",
      },
      "warnings-as-errors": { type: "boolean", describe: "Fail on warnings too" },
    })
    .middleware((argv) => {
      // This runs before validation, so that wrong usage is reported in the format asked for.
      format = argv.format;
    }, true);
  const optionsOf = (argv: Awaited<typeof parser.argv>): CommandOptions => ({
    config: argv.config,
    project: argv.project,
    properties: parseProperties(argv.property),
    warningsAsErrors: argv.warningsAsErrors,
    format: argv.format,
  });

  try {
    await parser
      .command(
        "generate",
        "Write the router",
        (command) =>
          command.option("watch", {
            alias: "w",
            type: "boolean",
            describe: "Write it again whenever the project changes",
          }),
        async (argv) => {
          if (argv.watch) {
            const { runWatch } = await import("./run-watch.js");
            status = await runWatch(optionsOf(argv));
          } else {
            const { runBuild } = await import("./commands.js");
            status = await runBuild("generate", optionsOf(argv));
          }
        },
      )
      .command(
        "check",
        "Find errors and out-of-date outputs, and write nothing",
        (command) => command,
        async (argv) => {
          const { runBuild } = await import("./commands.js");
          status = await runBuild("check", optionsOf(argv));
        },
      )
      .command(
        "routes",
        "List the routes",
        (command) => command,
        async (argv) => {
          const { runRoutes } = await import("./commands.js");
          status = await runRoutes(optionsOf(argv));
        },
      )
      .command(
        "diff <base>",
        "Find the requests that have moved, are lost or have shed a guard",
        (command) =>
          command.positional("base", {
            type: "string",
            demandOption: true,
            describe: "What `premap routes --format json` wrote for an earlier revision",
          }),
        async (argv) => {
          const { runDiff } = await import("./commands.js");
          status = await runDiff(argv.base, optionsOf(argv));
        },
      )
      .command(
        "explain <method> <target>",
        "Say which handler gets a request, and why",
        (command) =>
          command
            .positional("method", { type: "string", demandOption: true, describe: "Such as GET" })
            .positional("target", {
              type: "string",
              demandOption: true,
              describe: "A path, with its query",
            })
            .option("header", {
              alias: "H",
              type: "string",
              array: true,
              requiresArg: true,
              describe: 'A header, as "Name: value"',
            })
            .option("data", {
              alias: "d",
              type: "string",
              coerce: last<string>,
              describe: "The body",
            }),
        async (argv) => {
          const request = {
            method: argv.method,
            target: argv.target,
            headers: argv.header ?? [],
            body: argv.data,
          };
          const { runExplain } = await import("./commands.js");
          status = await runExplain(request, optionsOf(argv));
        },
      )
      .command(
        "init",
        "Set up this folder's project, new or existing, and overwrite nothing",
        (command) => command,
        async (argv) => {
          const { runInit } = await import("./init/run-init.js");
          status = runInit(optionsOf(argv));
        },
      )
      .demandCommand(1, "Name a command: generate, check, routes, diff, explain or init.")
      .recommendCommands()
      .strict()
      .alias("help", "h")
      .exitProcess(false)
      .fail((message, error: Error | undefined) => {
        // A YError is yargs's own complaint about the arguments. Any other came from a command.
        throw error && error.name !== "YError"
          ? error
          : new UsageError(`${message}\nRun \`premap --help\` for the commands and options.`);
      })
      .parseAsync();
    return status;
  } catch (error) {
    return printFailure(error, format);
  }
}
