// The tests behind `@format`. None backtracks more than linearly: the text may be as long as the body.
import { isIsoDate } from "./dates.js";

export function isHostname(text: string): boolean {
  return (
    text.length <= 253 &&
    text.split(".").every((label) => /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i.test(label))
  );
}

/** An address without quotes or comments, at a host name with a dot in it. */
export function isEmail(text: string): boolean {
  const at = text.indexOf("@");
  return (
    text.length <= 254 &&
    /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@/.test(text) &&
    text.includes(".", at) &&
    isHostname(text.slice(at + 1))
  );
}

export function isUuid(text: string): boolean {
  return /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
}

/** `URL` alone would also take spaces and broken escapes, which it repairs. */
export function isUri(text: string): boolean {
  return (
    /^[a-z][a-z\d+.-]*:[\w.~:/?#[\]@!$&'()*+,;=%-]+$/i.test(text) &&
    !/%(?![\da-f]{2})/i.test(text) &&
    URL.canParse(text)
  );
}

export function isHttpUrl(text: string): boolean {
  return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text);
}

export function isIpv4(text: string): boolean {
  return /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/.test(text);
}

export function isIpv6(text: string): boolean {
  return /^[\da-f:.]{2,45}$/i.test(text) && URL.canParse(`http://[${text}]`);
}

export function isDate(text: string): boolean {
  return text.length === "yyyy-MM-dd".length && isIsoDate(text);
}

/** As in RFC 3339, the seconds and the offset are required. */
export function isDateTime(text: string): boolean {
  return isIsoDate(text) && /T\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/i.test(text);
}

export function isTime(text: string): boolean {
  return isDateTime(`2000-01-01T${text}`);
}

export function isBase64(text: string): boolean {
  return text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text);
}
