// Serves the built site from a folder of a loopback server, and drives the app in it as a user would.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { basename, extname } from "node:path";
import { chromium } from "playwright-core";

export const SITE = new URL("../../target/web/", import.meta.url);
const FOLDER = "/course/tools/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".svg": "image/svg+xml", ".webp": "image/webp" };

const WEBGL2 = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"];
export const BACK_ENDS = {
  WebGL2: WEBGL2,
  WebGPU: [...WEBGL2, "--enable-unsafe-webgpu", "--use-webgpu-adapter=swiftshader", "--enable-features=Vulkan", "--use-vulkan=swiftshader"],
};

export const MODEL = {
  "wedge.obj": "mtllib wedge.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl glass\nf 1 2 3\n",
  "wedge.mtl": "newmtl glass\nKd 1 0 0\nd 0.1\n",
};

/** An OBJ file of 2·`side`² triangles. */
export function terrain(side) {
  const lines = [];
  for (let row = 0; row <= side; row++) {
    for (let column = 0; column <= side; column++) lines.push(`v ${column} ${(20 * Math.sin(row / 40) * Math.cos(column / 40)).toFixed(3)} ${row}`);
  }
  for (let cell = 0; cell < side * side; cell++) {
    const corner = 1 + cell + Math.floor(cell / side);
    lines.push(`f ${corner} ${corner + side + 1} ${corner + 1}`, `f ${corner + 1} ${corner + side + 1} ${corner + side + 2}`);
  }
  return lines.join("\n");
}

export async function serve(files = SITE) {
  const server = createServer(async (request, response) => {
    const path = request.url.split("?")[0];
    const name = path === FOLDER ? "index.html" : basename(path);
    const bytes = path.startsWith(FOLDER) && (await readFile(new URL(name, files)).catch(() => null));
    response.writeHead(bytes ? 200 : 404, { "Content-Type": TYPES[extname(name)] ?? "application/octet-stream" });
    response.end(bytes || "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { address: `http://127.0.0.1:${server.address().port}${FOLDER}`, close: () => server.close() };
}

export const launch = (args) => chromium.launch({ executablePath: process.env.CHROMIUM, args });

/** A browser profile. `faults` gets each console error, and each request for anything but the site's files. */
export async function profile(browser, address, options = {}) {
  const permissions = ["clipboard-read", "clipboard-write"];
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, permissions, ...options });
  const faults = [];
  context.setDefaultTimeout(90_000);
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("weberror", (error) => faults.push(String(error.error())));
  context.on("request", (request) => request.url().replace("blob:", "").startsWith(new URL(address).origin) || faults.push(request.url()));
  const open = async (fragment = "") => {
    const app = new App(await context.newPage());
    await app.page.goto(`${address}${fragment}`);
    await app.rest();
    return app;
  };
  return { context, faults, open };
}

export class App {
  constructor(page) {
    this.page = page;
  }

  frames() {
    return this.page.evaluate(() => clipspaceHost.frames);
  }

  /** Waits until the page has had some turns to draw in, and has used none. */
  async rest() {
    await this.page.waitForFunction(() => globalThis.clipspaceHost?.frames > 0);
    await this.page.evaluate(async () => {
      for (let quiet = 0, seen, turns = 0; quiet < 5 && turns < 300; turns++) {
        await new Promise(requestAnimationFrame);
        [quiet, seen] = [seen === clipspaceHost.frames ? quiet + 1 : 0, clipspaceHost.frames];
      }
    });
  }

  async control(name) {
    const find = (name) => globalThis.clipspaceHost?.controls.find((control) => control.name === name && !/Label|TextRun/.test(control.role));
    return (await this.page.waitForFunction(find, name).catch(() => this.lacks(name))).jsonValue();
  }

  async says(text) {
    const find = (text) => globalThis.clipspaceHost?.controls.some((control) => control.name.includes(text));
    await this.page.waitForFunction(find, text).catch(() => this.lacks(text));
  }

  async lacks(name) {
    const names = await this.page.evaluate(() => clipspaceHost.controls.map((control) => control.name));
    throw new Error(`"${name}" is not among: ${[...new Set(names)].join(" | ")}`);
  }

  async middle(name) {
    const [left, top, right, bottom] = (await this.control(name)).box;
    const zoom = await this.page.evaluate(() => clipspaceHost.zoom);
    return [(zoom * (left + right)) / 2, (zoom * (top + bottom)) / 2];
  }

  async value(name) {
    return Number((await this.control(name)).value.replace("−", "-"));
  }

  /** Waits for a control to have this value. */
  async holds(name, value) {
    const has = (wanted) => clipspaceHost.controls.some(({ name, value }) => name === wanted.name && value === wanted.value);
    await this.page.waitForFunction(has, { name, value });
  }

  async press(...names) {
    for (const name of names) {
      await this.page.mouse.move(...(await this.middle(name)));
      await this.rest();
      await this.page.mouse.click(...(await this.middle(name)));
      await this.rest();
    }
  }

  async enter(name, text) {
    await this.press(name);
    await this.page.keyboard.type(text);
    await this.rest();
    await this.key("Enter");
  }

  async key(keys) {
    await this.page.keyboard.press(keys);
    await this.rest();
  }

  async paste(text) {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.key("Control+v");
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /** Opens these files, given as texts by their names, through the picker. */
  async pick(files) {
    const [picker] = await Promise.all([this.page.waitForEvent("filechooser"), this.press("File", "Open…")]);
    await picker.setFiles(Object.entries(files).map(([name, text]) => ({ name, mimeType: "", buffer: Buffer.from(text) })));
    return picker.element();
  }

  /** Whether any control or label has this text just now. */
  shows(text) {
    return this.page.evaluate((text) => clipspaceHost.controls.some(({ name }) => name.includes(text)), text);
  }

  async downloaded(...names) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(...names)]);
    return readFile(await download.path());
  }

  async reload() {
    await this.page.reload();
    await this.rest();
  }

  /** How many colors the screen has within a control. */
  async colors(name) {
    const [x, y, right, bottom] = (await this.control(name)).box;
    const png = await this.page.screenshot({ clip: { x, y, width: right - x, height: bottom - y } });
    return this.page.evaluate(async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
      pen.drawImage(image, 0, 0);
      return new Set(new Uint32Array(pen.getImageData(0, 0, image.width, image.height).data.buffer)).size;
    }, [...png]);
  }
}
