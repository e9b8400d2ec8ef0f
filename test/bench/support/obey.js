/** In a candidate's process: says that it is ready, and runs the commands that it is asked. */
export function obey(commands) {
  process.on("message", async ({ command, args }) => {
    process.send({ result: await commands[command](...args) });
  });
  process.on("disconnect", () => process.exit());
  process.send({});
}
