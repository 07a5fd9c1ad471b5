// The built site in Chromium, on both back ends. `scripts/web test` runs this.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { after, describe, test } from "node:test";
import { gzipSync } from "node:zlib";
import { scenarios } from "./scenarios.js";
import { App, BACK_ENDS, MODEL, SITE, launch, serve } from "./site.js";

const site = await serve();
after(site.close);

test("the site is at most 4 MB gzipped", () => {
  const size = readdirSync(SITE).reduce((sum, name) => sum + gzipSync(readFileSync(new URL(name, SITE))).length, 0);
  assert.ok(size <= 4_000_000, `${size} bytes`);
});

test("a browser without WebGL2 gets a plain message", async (t) => {
  const browser = await launch(["--disable-gpu", "--disable-webgl", "--disable-webgl2"]);
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(site.address);
  await page.getByText("needs WebGPU or WebGL2").waitFor({ timeout: 90_000 });
});

test("while the app is on its way, the page shows its picture and the progress", async (t) => {
  const browser = await launch(BACK_ENDS.WebGL2);
  t.after(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 390, height: 750 } });
  const request = new Promise((resolve) => page.route(/\.wasm/, resolve));
  await page.goto(site.address);
  const [picture, bar] = [page.getByRole("img"), page.getByRole("progressbar")];
  await picture.waitFor();
  await bar.waitFor();
  assert.ok(await picture.evaluate((image) => image.naturalWidth > 0 && image.width <= innerWidth));
  assert.equal(await bar.evaluate(({ position }) => position), 0);

  await (await request).continue();
  await picture.waitFor({ state: "hidden", timeout: 90_000 });
  assert.equal(await page.locator("progress").evaluate(({ position }) => position), 1);
});

for (const [backEnd, flags] of Object.entries(BACK_ENDS)) {
  describe(backEnd, () => {
    const scenario = scenarios(flags, site.address);

    scenario("it draws, is edited, compares, and then rests", async (open) => {
      const app = await open();
      await app.press("Help");
      await app.says(`on ${backEnd}`);
      await app.key("Escape");
      assert.ok((await app.colors("Camera image")) > 100);
      await app.enter("fovy", "90");
      assert.equal(await app.value("t"), await app.value("near"));
      await app.press("Orthographic");
      await app.control("height");
      await app.press("Compare");
      await app.says("D3D");
      await app.page.mouse.move(0, 719);
      await app.page.waitForTimeout(1500);
      await app.rest();
      const frames = await app.frames();
      await app.page.waitForTimeout(1500);
      assert.equal(await app.frames(), frames);
    });

    scenario("it passes its own check of the GPU", async (open) => {
      const app = await open();
      await app.press("Help", "Check this GPU", "Copy the report");
      const report = await app.clipboard();
      assert.match(report, new RegExp(`Adapter: .* on ${backEnd}`));
      assert.match(report, /All \d+ checks passed/);
    });

    scenario("every workspace works, and the clipboard is the real one", async (open) => {
      const app = await open();
      await app.press("Depth");
      await app.says("% wrong pixels");
      await app.press("Normals", "2D");
      await app.paste("1 0 0 0\n0 1 0 0\n0 0 -1.2 -2.2\n0 0 -1 0");
      await app.says("fovy 90°");
      await app.press("Edit", "Copy camera as code", "GLM");
      assert.match(await app.clipboard(), /glm::perspective/);
    });

    scenario("a link brings its scene, and a cut one loses nothing", async (open) => {
      const app = await open();
      await app.enter("fovy", "71");
      await app.press("File", "Copy link");
      const { hash } = new URL(await app.clipboard());
      const other = await open(hash);
      assert.equal(await other.value("fovy"), 71);
      await other.enter("fovy", "33");
      await other.page.evaluate((hash) => (location.hash = hash), hash.slice(0, -9));
      await other.says("cut short");
      assert.equal(await other.value("fovy"), 33);
    });

    scenario("a task is solved, and a reload keeps the step and the progress", async (open) => {
      const app = await open("#v=1&step=3&lesson=flat");
      await app.press("Next step");
      await app.enter("answer 1", "3");
      await app.enter("answer 2", "2");
      await app.says("The turn takes");
      await app.reload();
      await app.says("The turn takes");
    });

    scenario("unsaved work survives a reload, and is offered only once its page is gone", async (open) => {
      const app = await open();
      await app.enter("fovy", "55");
      await app.reload();
      await app.holds("fovy", "55");
      const beside = await open();
      assert.ok(await beside.page.evaluate(() => clipspaceHost.controls.every(({ name }) => name !== "Restore")));
      await app.page.close();
      await beside.page.waitForFunction(async () => (await navigator.locks.query()).held.length === 1);
      await beside.reload();
      await beside.press("Restore");
      assert.match(String(await beside.downloaded("File", "Save")), /version = 1/);
      assert.equal(await beside.value("fovy"), 55);
    });

    scenario("a model comes with its companions, by the picker or a drop, and pictures are downloads", async (open) => {
      const app = await open();
      await app.pick(MODEL);
      await app.says('transparency of "glass"');
      await app.key("Control+z");
      await app.press("Dismiss");
      await app.page.evaluate((files) => {
        const dataTransfer = new DataTransfer();
        Object.entries(files).forEach(([name, text]) => dataTransfer.items.add(new File([text], name)));
        document.getElementById("app").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      }, MODEL);
      await app.says('transparency of "glass"');
      await app.press("z is up");
      await app.reload();
      await app.control("z is up");
      assert.equal((await app.downloaded("File", "Export the camera image…")).readUInt32BE(16), 800);
      assert.match(String(await app.downloaded("File", "Export a figure…", "The outside view, as SVG", "Export…")), /<text/);
    });

    scenario("it follows the page's size and pixel ratio, and fingers orbit and pinch", async (open, context) => {
      const app = await open();
      await app.page.setViewportSize({ width: 1100, height: 640 });
      await app.page.waitForFunction(() => document.getElementById("app").width === 1650);
      await app.rest();
      const [screen, [x, y]] = [await context.newCDPSession(app.page), await app.middle("Camera image")];
      const swipe = async (fingers) => {
        for (const step of [0, 1, 2, 3, 4, 5]) {
          const type = ["touchStart", "touchMove", "touchEnd"][Math.ceil(step / 4)];
          await screen.send("Input.dispatchTouchEvent", { type, touchPoints: step < 5 ? fingers(step) : [] });
          await app.rest();
        }
        return Promise.all(["eye x", "eye y", "eye z"].map((name) => app.value(name)));
      };
      const radius = ([x, y, z]) => Math.hypot(x, y - 0.8, z);
      const orbited = await swipe((step) => [{ x: x + 15 * step, y }]);
      assert.ok(Math.abs(orbited[0] - 2) > 1 && Math.abs(radius(orbited) - radius([2, 3, 8])) < 0.01, `${orbited}`);
      const pinched = await swipe((step) => [-1, 1].map((side) => ({ id: side + 1, x: x + side * (30 + 10 * step), y })));
      assert.ok(radius(pinched) < 0.7 * radius(orbited), `${pinched}`);
    }, { hasTouch: true, deviceScaleFactor: 1.5 });

    scenario("the example page's figures show what they name, and no more", async (_, context) => {
      const page = await context.newPage();
      await page.goto(`${site.address}example.html`);
      const frame = await (await page.$("iframe")).contentFrame();
      const figure = new App(frame);
      await Promise.all(["Outside view", "fovy", "far"].map((name) => figure.control(name)));
      assert.ok(await frame.evaluate(() => clipspaceHost.controls.every(({ name }) => !["File", "aspect", "Camera image"].includes(name))));
    });

    scenario("a lost context gets a plain message", async (open) => {
      const app = await open();
      const { page } = app;
      // A loss before the first picture has come back would bring WebGL2 instead.
      await app.press("Depth");
      await app.says("% wrong pixels");
      await page.evaluate(() => {
        const canvas = document.getElementById("app");
        canvas.getContext("webgpu")?.getConfiguration().device.destroy();
        canvas.getContext("webgl2")?.getExtension("WEBGL_lose_context").loseContext();
      });
      await page.getByText("Reload the page").waitFor();
    }, { expected: /./ });
  });
}
