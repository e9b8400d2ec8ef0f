# A workspace of its own, so that `npm test` does not install these.
packages: []
# Their scripts move the platform's binary into place.
onlyBuiltDependencies:
  - bun
  - deno
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@swc/core"
  - esbuild
  - workerd
