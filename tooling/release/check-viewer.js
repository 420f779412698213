import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFile, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import sharp from 'sharp';
import { findChromium } from '../scripts/find-chromium.js';

const RED_SQUARE =
  '0 SECTION 2 ENTITIES 0 SOLID 8 PART 62 1 10 0 20 0 11 50 21 0 12 0 22 50 13 50 23 50 0 ENDSEC 0 EOF ';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.wasm': 'application/wasm' };

const pageWith = (script) => `<!doctype html>${script}
  <grafport-viewer src="square.dxf" style="display: block; width: 800px; height: 600px"></grafport-viewer>`;

/** Shows a DXF with the `@grafport/viewer` installed in `project`: from a script tag, and then from a Vite build. */
export async function checkViewer(project) {
  const installed = 'node_modules/@grafport/viewer';
  const { unpkg } = project.readJson(installed, 'package.json');
  assert(unpkg, 'The manifest has no "unpkg" field');
  const browser = await chromium.launch({ executablePath: findChromium() });
  // As on a CDN, the package has an origin of its own and nothing beside it.
  const servers = await Promise.all([installed, '.', 'dist'].map((folder) => serve(project.at(folder))));
  const [cdn, plainSite, builtSite] = servers.map((server) => `http://127.0.0.1:${server.address().port}/`);
  try {
    const dxf = RED_SQUARE.replaceAll(' ', '\n');
    writeFileSync(project.at('square.dxf'), dxf);
    writeFileSync(project.at('index.html'), pageWith(`<script type="module" src="${new URL(unpkg, cdn)}"></script>`));
    await checkShown(browser, `${plainSite}index.html`);

    writeFileSync(project.at('index.html'), pageWith(`<script type="module">import '@grafport/viewer';</script>`));
    await project.run(project.at('node_modules/.bin/vite'), 'build');
    writeFileSync(project.at('dist/square.dxf'), dxf);
    await checkShown(browser, `${builtSite}index.html`);
  } finally {
    await browser.close();
    for (const server of servers) server.close();
  }
}

async function serve(folder) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    readFile(join(folder, pathname), (error, bytes) => {
      const type = TYPES[extname(pathname)] ?? 'application/octet-stream';
      response.writeHead(error ? 404 : 200, { 'content-type': type, 'access-control-allow-origin': '*' }).end(bytes);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

async function checkShown(browser, url) {
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('response', (response) => response.ok() || errors.push(`${response.url()} is missing`));
  await page.goto(url);
  for (let tries = 0; tries < 60; tries++) {
    // Fitted, the square is at least 300 pixels wide.
    if ((await redPixelsIn(await page.screenshot())) > 300 ** 2) return;
    await sleep(500);
  }
  assert.fail([`${url} does not show the drawing`, ...errors].join('\n'));
}

async function redPixelsIn(png) {
  const rgb = await sharp(png).removeAlpha().raw().toBuffer();
  let count = 0;
  for (let at = 0; at < rgb.length; at += 3) if (rgb[at] - Math.max(rgb[at + 1], rgb[at + 2]) > 100) count++;
  return count;
}
