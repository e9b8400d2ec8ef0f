/** The path and query of a URL or of a request line's target, without parsing the rest. */
export function originForm(url: string): string {
  const scheme = url.indexOf("://");
  if (url.startsWith("/") || scheme < 0) return url;
  const rest = url.slice(scheme + 3).replace(/^[^/?#]*|#.*/g, "");
  return rest.startsWith("/") ? rest : `/${rest}`;
}
