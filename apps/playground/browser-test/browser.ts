import { readFile } from 'node:fs/promises';
import { chromium, type Browser, type BrowserContextOptions, type Locator, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest';
import { findChromium } from '../../../tooling/scripts/find-chromium.js';

/** Options for `open` that imitate a phone. */
export const PHONE = { viewport: { width: 375, height: 740 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };

/**
 * Starts Chromium for the calling test file, and returns a function that opens a tab of the site in a fresh page.
 * The test fails if that page throws, logs an error, or requests anything from another origin.
 * Its `at` opens any other page, which may also use the servers in `origins`.
 */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] });
  });
  afterAll(() => browser?.close());

  async function at(address: string, origins: string[] = [], options?: BrowserContextOptions): Promise<Page> {
    const allowed = [new URL(address).origin, ...origins];
    const context = await browser.newContext({ viewport: { width: 1200, height: 760 }, ...options });
    const faults: string[] = [];
    context.setDefaultTimeout(20_000);
    context.on('weberror', (event) => faults.push(`Uncaught: ${event.error().message}`));
    context.on('console', (message) => {
      const isMeantToFail = message.location().url.endsWith('/missing.dxf');
      if (message.type() === 'error' && !isMeantToFail) faults.push(`Logged: ${message.text()}`);
    });
    context.on('request', (request) => {
      const url = new URL(request.url());
      if (url.protocol !== 'data:' && !allowed.includes(url.origin)) faults.push(`Left the site: ${url.href}`);
    });
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(address);
    return page;
  }

  async function openTab(tab: string, options?: BrowserContextOptions): Promise<Page> {
    const page = await at(`${inject('siteUrl')}#${tab}`, [], options);
    await page.locator(`#panel-${tab} > *`).first().waitFor();
    return page;
  }

  return Object.assign(openTab, { at });
}

/** Clicks `button` and returns the file that the page saves. */
export async function downloadFrom(button: Locator): Promise<{ name: string; bytes: Uint8Array }> {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  return { name: download.suggestedFilename(), bytes: new Uint8Array(await readFile(await download.path())) };
}

/** Red, green, blue and alpha of one device pixel of a canvas. */
export function pixelOf(canvas: Locator, x: number, y: number): Promise<number[]> {
  return canvas.evaluate(
    (element: HTMLCanvasElement, [left, top]) => [
      ...(element.getContext('2d')?.getImageData(left, top, 1, 1).data ?? []),
    ],
    [Math.floor(x), Math.floor(y)],
  );
}
