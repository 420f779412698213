import assert from 'node:assert/strict';
import { cpSync, mkdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import sharp from 'sharp';
import { findChromium } from '../scripts/find-chromium.js';

/** Compiles consumer/ against the `grafport` installed in `project`, then runs it in Node and, built by Vite, in Chromium. */
export async function checkLibrary(project) {
  cpSync(new URL('consumer', import.meta.url), project.path, { recursive: true });
  mkdirSync(project.at('public'));
  const photo = project.at('public/cmyk.jpg');
  const create = { width: 8, height: 8, channels: 3, background: '#3c8c50' };
  await sharp({ create }).withIccProfile('cmyk').toColourspace('cmyk').jpeg({ quality: 100 }).toFile(photo);
  const matchedBySharp = await sharp(photo).toColourspace('srgb').raw().toBuffer();

  function checkResult(json) {
    const { matched, ...drawn } = JSON.parse(json);
    assert.deepEqual(drawn, { width: 100, square: [255, 0, 0], letterStem: [0, 0, 0] });
    for (const at of [0, 1, 2]) {
      assert(
        Math.abs(matched[at] - matchedBySharp[at]) <= 3,
        `${matched} is not ${matchedBySharp.subarray(0, 3).join()}`,
      );
    }
  }

  await project.run(project.at('node_modules/.bin/tsc'));
  checkResult(await project.run('node', 'compiled/in-node.js'));
  await project.run(project.at('node_modules/.bin/vite'), 'build');
  checkResult(await outputInChromium(project));
}

async function outputInChromium(project) {
  const { preview } = await import(pathToFileURL(project.at('node_modules/vite/dist/node/index.js')).href);
  const site = await preview({ root: project.path, logLevel: 'error', preview: { host: '127.0.0.1', port: 0 } });
  let browser;
  try {
    browser = await chromium.launch({ executablePath: findChromium() });
    const page = await browser.newPage();
    page.on('pageerror', (error) => console.error(error));
    await page.goto(site.resolvedUrls.local[0]);
    return await page.locator('output:not(:empty)').textContent();
  } finally {
    await browser?.close();
    await site.close();
  }
}
