/** A pattern's own text in a URL. Unlike a value, it keeps what is harmless there, such as `:`. */
export function encodeLiteral(text: string): string {
  return encodeURI(text).replace(/[;?#]/g, encodeURIComponent);
}
