const cleanUps: (() => unknown)[] = [];

/** Runs when the test file is done. */
export function onCleanUp(cleanUp: () => unknown) {
  cleanUps.push(cleanUp);
}

export async function cleanUp() {
  for (const step of cleanUps.splice(0).reverse()) await step();
}
