// A server in a process of its own. Arguments: a module that exports `listen`, and what to give it.
import { obey } from "./obey.js";

const [file, ...args] = process.argv.slice(2);
const { listen, commands } = await import(file);
const server = await listen(...args);

obey({
  // Bun's server has only `port`.
  port: () => server.port ?? server.address().port,
  processorMicroseconds: () => process.cpuUsage().user + process.cpuUsage().system,
  ...commands,
});
