// Python's memory with symlib imported, which the browser makes on a first visit and keeps for the next page.
// Making and loading it is a private interface of Pyodide. Python starts without it, only more slowly.

// The worker's address changes with every part of Python. Other books may share this origin.
const key = import.meta.url;
const store = () => caches.open(`symlib ${new URL(".", key).pathname}`);

/** The response with this edition's snapshot, if there is one. Over plain HTTP, and in some private windows, there is no store. */
export async function kept() {
  try {
    return await (await store()).match(key);
  } catch {
    return undefined;
  }
}

/** Keep the memory of a Pyodide that was loaded with `_makeSnapshot`, in place of any earlier edition's. */
export async function keep(pyodide) {
  try {
    const snapshot = new Response(pyodide.makeMemorySnapshot());
    const cache = await store();
    for (const old of await cache.keys()) await cache.delete(old);
    await cache.put(key, snapshot);
  } catch (error) {
    console.warn("Python's snapshot was not kept.", error);
  }
}
