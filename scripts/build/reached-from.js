/**
 * For Rollup's `manualChunks`: a test of whether a module is one of `roots`, or is imported by them,
 * however indirectly. A dynamic import does not count.
 */
export function reachedFrom(roots) {
  let reached;
  return (id, { getModuleInfo }) => {
    if (reached === undefined) {
      reached = new Set(roots);
      for (const module of reached)
        for (const imported of getModuleInfo(module).importedIds) reached.add(imported);
    }
    return reached.has(id);
  };
}
