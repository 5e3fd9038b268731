// Starts the WebAssembly. scripts/pack.ts bundles this with wasm-bindgen's loader, as a classic script.

type Init = (options: { module_or_path: Response | BufferSource }) => Promise<unknown>;

export async function fromSite(init: Init, wasm: string): Promise<void> {
  let response;
  try {
    response = await fetch(wasm);
  } catch (error) {
    // A sandboxed iframe may fetch nothing, not even from its own site. The single file needs no fetch.
    if (origin === "null") return location.replace(`resolvent.html${location.hash}`);
    throw error;
  }
  await init({ module_or_path: response });
  try {
    await navigator.serviceWorker.register("service-worker.js");
  } catch {
    // Where storage is blocked or there is no HTTPS, the page works, though not offline.
  }
}

export async function fromText(init: Init, base64: string): Promise<void> {
  await init({ module_or_path: Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)) });
}
