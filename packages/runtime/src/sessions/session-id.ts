/** 192 random bits, in hexadecimal. */
export function newId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(24));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Whether `newId` could have made it. */
export function isWellFormedId(id: string): boolean {
  return /^[\da-f]{48}$/.test(id);
}
