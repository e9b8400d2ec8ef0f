const TITLES: Readonly<Record<number, string>> = {
  400: "Bad Request",
  401: "Unauthorized",
  403: "Forbidden",
  404: "Not Found",
  405: "Method Not Allowed",
  406: "Not Acceptable",
  408: "Request Timeout",
  409: "Conflict",
  410: "Gone",
  411: "Length Required",
  412: "Precondition Failed",
  413: "Content Too Large",
  414: "URI Too Long",
  415: "Unsupported Media Type",
  416: "Range Not Satisfiable",
  417: "Expectation Failed",
  422: "Unprocessable Content",
  423: "Locked",
  426: "Upgrade Required",
  428: "Precondition Required",
  429: "Too Many Requests",
  431: "Request Header Fields Too Large",
  451: "Unavailable For Legal Reasons",
  500: "Internal Server Error",
  501: "Not Implemented",
  502: "Bad Gateway",
  503: "Service Unavailable",
  504: "Gateway Timeout",
};

/** An error answer as RFC 9457 defines it. Other members are extensions. */
export interface ProblemDetail {
  type: string;
  title: string;
  status: number;
  detail?: string;
  instance?: string;
  [extension: string]: unknown;
}

export function statusTitle(status: number): string {
  return TITLES[status] ?? (status < 500 ? "Request Error" : "Server Error");
}

/** Makes problems, for a handler or an exception handler to return. */
export const ProblemDetail = {
  forStatus(status: number): ProblemDetail {
    return { type: "about:blank", title: statusTitle(status), status };
  },
  forStatusAndDetail(status: number, detail: string): ProblemDetail {
    return { ...ProblemDetail.forStatus(status), detail };
  },
};
