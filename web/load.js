// Fetches the app, with a progress bar, and starts it.

import start from "./clipspace.js";
import { host, ready } from "./host.js";
import { readWith } from "./models.js";

// `scripts/web` fills these in. A server that compresses the file does not say how large it really is.
const SIZE = Number("@SIZE@");
const BUILD = "@BUILD@";

/** If the app has arrived before its picture was due, the picture shows only if starting takes this long. */
const SLOW_START_MILLISECONDS = 2000;

function putOffPicture() {
  for (const appearance of document.getAnimations()) appearance.effect.updateTiming({ delay: SLOW_START_MILLISECONDS });
}

/** It is compiled as it comes in. @returns {Promise<WebAssembly.Module>} */
async function download() {
  const response = await fetch(`clipspace_bg.wasm?${BUILD}`);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const bar = document.querySelector("progress");
  let done = 0;
  const counter = new TransformStream({
    transform(part, onward) {
      done += part.length;
      bar.value = done / SIZE;
      onward.enqueue(part);
    },
    flush: putOffPicture,
  });
  // Not every server gives the file this type.
  const headers = { "Content-Type": "application/wasm" };
  return WebAssembly.compileStreaming(new Response(response.body.pipeThrough(counter), { headers }));
}

try {
  const [module] = await Promise.all([download(), ready]);
  globalThis.clipspaceHost = host;
  readWith(module);
  await start({ module_or_path: module });
} catch (error) {
  host.fail(`Clipspace could not be loaded (${error.message}). Reload the page to try again.`);
}
