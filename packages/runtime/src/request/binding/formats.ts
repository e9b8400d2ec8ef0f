// No test here backtracks more than linearly: the text may be as long as the body.
import type { Format } from "./constraints.js";
import { isIsoDate } from "./dates.js";

function isHostname(text: string): boolean {
  return (
    text.length <= 253 &&
    text.split(".").every((label) => /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i.test(label))
  );
}

function isUri(text: string): boolean {
  return (
    /^[a-z][a-z\d+.-]*:[\w.~:/?#[\]@!$&'()*+,;=%-]+$/i.test(text) &&
    !/%(?![\da-f]{2})/i.test(text) &&
    URL.canParse(text)
  );
}

function isDateTime(text: string): boolean {
  return isIsoDate(text) && /T\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/i.test(text);
}

export const emailFormat: Format = {
  name: "email",
  expected: "an email address",
  test(text) {
    const at = text.indexOf("@");
    return (
      text.length <= 254 &&
      /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@/.test(text) &&
      text.includes(".", at) &&
      isHostname(text.slice(at + 1))
    );
  },
};

export const uuidFormat: Format = {
  name: "uuid",
  expected: "a UUID",
  test: (text) => /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text),
};

export const uriFormat: Format = { name: "uri", expected: "an absolute URI", test: isUri };

export const urlFormat: Format = {
  name: "url",
  expected: "an http or https URL",
  test: (text) => /^https?:\/\/\S+$/i.test(text) && URL.canParse(text),
};

export const hostnameFormat: Format = {
  name: "hostname",
  expected: "a host name",
  test: isHostname,
};

export const ipv4Format: Format = {
  name: "ipv4",
  expected: "an IPv4 address",
  test: (text) => /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/.test(text),
};

export const ipv6Format: Format = {
  name: "ipv6",
  expected: "an IPv6 address",
  test: (text) => /^[\da-f:.]{2,45}$/i.test(text) && URL.canParse(`http://[${text}]`),
};

export const dateFormat: Format = {
  name: "date",
  expected: "a date such as 2031-12-31",
  test: (text) => text.length === 10 && isIsoDate(text),
};

export const timeFormat: Format = {
  name: "time",
  expected: "a time such as 23:59:00Z",
  test: (text) => isDateTime(`2000-01-01T${text}`),
};

export const dateTimeFormat: Format = {
  name: "date-time",
  expected: "a date and time such as 2031-12-31T23:59:00Z",
  test: isDateTime,
};

export const byteFormat: Format = {
  name: "byte",
  expected: "Base64",
  test: (text) => text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text),
};
