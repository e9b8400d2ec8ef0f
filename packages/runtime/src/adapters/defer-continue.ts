// A client that sends `Expect: 100-continue` holds its body back until the server asks for it. By
// default Node asks at once, so a gigabyte may be uploaded only to get a 401 or a 413.
import type { IncomingMessage, Server, ServerResponse } from "node:http";

/**
 * Makes a server send `100 Continue` only when something starts to read the body, so that a request
 * which is refused before that is never uploaded. `serve` does this by itself.
 */
export function deferContinue(server: Server): void {
  server.on("checkContinue", (request, response) => {
    continueOnDemand(request, response);
    server.emit("request", request, response);
  });
}

function continueOnDemand(request: IncomingMessage, response: ServerResponse): void {
  let hasAsked = false;
  const askForBody = (): void => {
    if (!hasAsked && !response.headersSent) response.writeContinue();
    hasAsked = true;
  };
  // The reader may be the router, or middleware such as a body parser.
  request.once("resume", askForBody).on("newListener", (event) => {
    if (event === "data" || event === "readable") askForBody();
  });
  // A handler may begin its answer and read the body afterwards, when it is too late to ask.
  const writeHead = response.writeHead.bind(response) as (...all: unknown[]) => ServerResponse;
  response.writeHead = (status: number, ...rest: unknown[]) => {
    if (status < 300) askForBody();
    return writeHead(status, ...rest);
  };
}
