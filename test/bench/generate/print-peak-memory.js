// Preloaded into a generator, whose memory cannot be read from outside once it has ended.
import { readFileSync, writeSync } from "node:fs";

process.on("exit", () => {
  writeSync(2, `\n${/^VmHWM:.*$/m.exec(readFileSync("/proc/self/status", "utf8"))}\n`);
});
