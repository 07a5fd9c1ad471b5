// Measures the time from asking for the page to its first frame. `scripts/web bench` runs this.
// Given the folder of another build of the site, it measures the two in turn.

import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { BACK_ENDS, launch, serve } from "./site.js";

const RUNS = 31;

/** @type {(flags: string[], address: string) => Promise<number>} */
async function firstFrame(flags, address) {
  const browser = await launch(flags);
  const page = await browser.newPage();
  await page.goto(address);
  const mark = await page.waitForFunction(() => performance.getEntriesByName("first frame")[0]?.startTime);
  const time = Math.round(await mark.jsonValue());
  await browser.close();
  return time;
}

const sites = new Map([["this build", await serve()]]);
for (const folder of process.argv.slice(2)) sites.set(folder, await serve(pathToFileURL(`${resolve(folder)}/`)));

for (const [backEnd, flags] of Object.entries(BACK_ENDS)) {
  /** @type {Map<string, number[]>} */
  const times = new Map([...sites.keys()].map((build) => [build, []]));
  for (let run = 0; run < RUNS; run++) {
    const order = run % 2 === 0 ? [...sites] : [...sites].reverse();
    for (const [build, site] of order) times.get(build).push(await firstFrame(flags, site.address));
  }
  for (const [build, own] of times) {
    own.sort((a, b) => a - b);
    console.log(`First frame on ${backEnd}, ${build}: ${own[(RUNS - 1) / 2]} ms (${own[0]} to ${own.at(-1)})`);
  }
}
for (const site of sites.values()) site.close();
