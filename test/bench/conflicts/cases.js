const many = (length, make) => Array.from({ length }, (_, index) => make(index));

/** Ten routes a resource, with overlaps that take ranking, automata and conditions to settle. */
function application(size) {
  const resources = many(size / 10, (index) => {
    const base = `/api/resource${index}`;
    return [
      { method: "GET", path: base },
      { method: "GET", path: base, params: "q" },
      { method: "POST", path: base, consumes: "application/json" },
      { method: "GET", path: `${base}/search` },
      { method: "GET", path: `${base}/{id:\\d+}` },
      { method: "GET", path: `${base}/{slug:[a-z-]+}` },
      { method: "PUT", path: `${base}/{id}` },
      { method: "GET", path: `${base}/{id}/items`, produces: "application/json" },
      { method: "GET", path: `${base}/{id}/items`, produces: "text/csv" },
      { method: "GET", path: `${base}/{id}/files/**` },
    ];
  });
  return [...resources.flat().slice(2), { path: "/**" }, { method: "GET", path: "/**/*.css" }];
}

/** The mappings, and how many diagnostics they must get. */
export const CASES = {
  "2,000 routes": [() => application(2_000), 0],
  "20,000 routes": [() => application(20_000), 0],
  "50 values of one parameter": [() => many(50, (index) => ({ params: `action=${index}` })), 0],
  // Every overlap is covered by the mapping for the union, so each pair needs a search.
  "63 sets of six parameters": [
    () => many(63, (set) => ({ params: [..."abcdef"].filter((_, bit) => (set + 1) & (1 << bit)) })),
    0,
  ],
  "50 parameters that all tie": [() => many(50, (index) => ({ params: `p${index}` })), 1],
  "50 versions in produces": [() => many(50, (index) => ({ produces: `a/v${index}+json` })), 0],
  "300 disjoint regexes": [() => many(300, (index) => `/x/{id:k${index}-\\d+}`), 0],
  "300 regexes that differ only in the middle": [
    () => many(300, (index) => `/x/{id:[a-z]+-${index}-\\d+}`),
    0,
  ],
  "40 extensions under **": [() => many(40, (index) => `/**/{f:[a-z]+\\.e${index}}`), 0],
};
