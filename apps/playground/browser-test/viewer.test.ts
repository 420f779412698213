import type { GrafportViewer } from '@grafport/viewer';
import { read, serialize, Curve } from 'grafport';
import type { Page } from 'playwright-core';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { downloadFrom, PHONE, pixelOf, useBrowser } from './browser.js';

const open = useBrowser();

const [WHITE, RED, BLUE] = [
  [255, 255, 255, 255],
  [255, 0, 0, 255],
  [0, 0, 255, 255],
];
const HIGHLIGHT = [0xf7, 0x67, 0x07, 255];

/** 100 × 50 mm: a red square of 20 at the left, and a blue disc of radius 10 in the middle. */
const PLATE = `<svg xmlns="http://www.w3.org/2000/svg" width="100mm" height="50mm" viewBox="0 0 100 50">
  <rect x="10" y="5" width="20" height="20" fill="red"/><circle cx="50" cy="25" r="10" fill="blue"/></svg>`;

const canvasOf = (page: Page) => page.locator('#panel-viewer canvas');
const fact = (page: Page, label: string) => page.locator(`dt:text-is("${label}") + dd`).textContent();

function choose(page: Page, name: string, content: string | Uint8Array): Promise<void> {
  const buffer = Buffer.from(content);
  return page.locator('#panel-viewer input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer });
}

async function shown(page: Page, name: string): Promise<void> {
  await page.getByRole('heading', { name, exact: true }).waitFor();
  await page.locator('canvas[aria-busy=false]').waitFor();
}

/** Places in a fitted picture of some size, by their distance from its top left corner. */
async function fittedPicture(page: Page, width: number, height: number) {
  const box = await canvasOf(page).evaluate((canvas) => canvas.getBoundingClientRect().toJSON() as DOMRect);
  const ratio = await page.evaluate(() => devicePixelRatio);
  const scale = 0.88 * Math.min(box.width / width, box.height / height);
  const at = (x: number, y: number) => [
    box.width / 2 + (x - width / 2) * scale,
    box.height / 2 + (y - height / 2) * scale,
  ];
  return {
    scale,
    onPage: (x: number, y: number): [number, number] => [box.x + at(x, y)[0], box.y + at(x, y)[1]],
    pixel: (x: number, y: number) => pixelOf(canvasOf(page), at(x, y)[0] * ratio, at(x, y)[1] * ratio),
  };
}

async function showPanel(page: Page, name: string): Promise<void> {
  const button = page.getByRole('group', { name: 'Tools' }).getByRole('button', { name });
  if ((await button.getAttribute('aria-expanded')) === 'false') await button.click();
}

const submitOf = (page: Page) => page.locator('grafport-viewer form button.primary');

async function exportAs(page: Page, format: string, options: Record<string, string> = {}) {
  await showPanel(page, 'Export');
  await page.getByRole('combobox', { name: /^Format/ }).selectOption(format);
  for (const [label, value] of Object.entries(options)) await page.getByLabel(new RegExp(`^${label}`)).fill(value);
  return downloadFrom(submitOf(page));
}

test('opens the example, hides a layer, and exports what is visible', async () => {
  const page = await open('viewer', { deviceScaleFactor: 2 });
  await shown(page, 'bracket.dxf');
  await showPanel(page, 'Info');
  expect(await fact(page, 'Size')).toBe('160 × 80 mm');
  const { pixel, onPage } = await fittedPicture(page, 160, 80);
  // The bend line is 22 mm above the bottom edge, between two notches 4 mm deep.
  expect(await pixel(80, 58)).toEqual(RED);
  await page.mouse.click(...onPage(80, 58));
  await expect.poll(() => fact(page, 'Length')).toBe('152 mm');
  expect(await fact(page, 'Layer')).toBe('BEND');
  await expect.poll(() => pixel(80, 58)).toEqual(HIGHLIGHT);

  await showPanel(page, 'Layers');
  await page.getByRole('checkbox', { name: 'BEND' }).uncheck();
  await expect.poll(() => pixel(80, 58)).toEqual(WHITE);
  // Dark paper is for the screen alone.
  await page.getByRole('button', { name: 'Dark' }).click();
  await expect.poll(() => pixel(80, 58)).toEqual([0x20, 0x25, 0x2e, 255]);
  await showPanel(page, 'Export');
  expect(await page.getByLabel('Margin').getAttribute('placeholder')).toBe('10 mm');
  expect(await page.getByLabel('Mirror').locator('option').allTextContents()).toEqual(['—', 'horizontal', 'vertical']);
  const png = await exportAs(page, 'png', { Resolution: '254', Margin: '5' });
  expect(png.name).toBe('bracket.png');
  expect(await sharp(png.bytes).metadata()).toMatchObject({ width: 1700, height: 900, density: 254 });
  const pixels = await sharp(png.bytes).ensureAlpha().raw().toBuffer();
  const exported = (x: number, y: number) => [...pixels.subarray((y * 1700 + x) * 4).subarray(0, 4)];
  expect([exported(850, 850), exported(850, 630)]).toEqual([[0, 0, 0, 255], WHITE]);
});

test('a dropped file pans, zooms and is measured by mouse and by keyboard', async () => {
  const page = await open('viewer');
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'plate.svg'));
    return transfer;
  }, PLATE);
  await canvasOf(page).dispatchEvent('drop', { dataTransfer });
  await shown(page, 'plate.svg');
  await showPanel(page, 'Info');
  expect(await fact(page, 'Page')).toBe('100 × 50 mm');
  const { pixel, onPage, scale } = await fittedPicture(page, 100, 50);
  await expect
    .poll(async () => [await pixel(20, 15), await pixel(50, 25), await pixel(80, 35)])
    .toEqual([RED, BLUE, WHITE]);

  await page.mouse.move(...onPage(20, 15));
  await page.mouse.down();
  await page.mouse.move(...onPage(50, 25), { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => [await pixel(50, 25), await pixel(80, 35)]).toEqual([RED, BLUE]);

  await page.keyboard.press('0');
  await page.keyboard.press('Enter');
  await expect.poll(() => fact(page, 'Length')).toBe('62.8319 mm');
  await page.keyboard.press('Escape');
  await page.keyboard.press('ArrowLeft');
  await expect.poll(() => pixel(59 + 40 / scale, 25)).toEqual(BLUE);
  await page.keyboard.press('0');

  // Zoomed 64 times about a point near its rim, the disc still ends within two pixels of the true circle.
  const [middleX, middleY] = onPage(50, 25);
  const [pointerX, pointerY] = onPage(56, 33).map(Math.round);
  await page.mouse.move(pointerX, pointerY);
  await page.mouse.wheel(0, -2400);
  const [x, y] = [(pointerX - middleX) / scale, (pointerY - middleY) / scale];
  for (const turn of [-0.02, -0.007, 0.011, 0.02]) {
    const angle = Math.atan2(8, 6) + turn;
    const atRadius = (r: number) =>
      pixel(50 + x + (r * Math.cos(angle) - x) * 64, 25 + y + (r * Math.sin(angle) - y) * 64);
    const step = 2 / (64 * scale);
    await expect.poll(async () => [await atRadius(10 - step), await atRadius(10 + step)]).toEqual([BLUE, WHITE]);
  }
});

test('exports to every format, and opens what it wrote', async () => {
  const page = await open('viewer');
  await choose(page, 'plate.svg', PLATE);
  await shown(page, 'plate.svg');
  for (const format of ['dxf', 'svg', 'svgz', 'graf']) {
    const result = await read((await exportAs(page, format)).bytes);
    if (result.kind !== 'drawing') throw new Error(`${format} came back as ${result.kind}`);
    const length = [...result.value.curves()].reduce((sum, { curve }) => sum + curve.arcLength(), 0);
    expect(length, format).toBeCloseTo(80 + 20 * Math.PI, 3);
  }
  expect(Buffer.from((await exportAs(page, 'pdf')).bytes).toString('latin1')).toMatch(/^%PDF-.*%%EOF\s*$/s);
  const jpeg = await exportAs(page, 'jpeg', { Width: '200' });
  expect(await sharp(jpeg.bytes).metadata()).toMatchObject({ format: 'jpeg', width: 200, height: 100 });
  const tiff = await exportAs(page, 'tiff', { Resolution: '127' });
  const ktx2 = await exportAs(page, 'ktx2', { Width: '128' });

  for (const [{ name, bytes }, label, text] of [
    [tiff, 'Size', '100 × 50 mm'],
    [ktx2, 'MIP levels', '8'],
  ] as const) {
    await choose(page, name, bytes);
    await shown(page, name);
    await showPanel(page, 'Info');
    expect(await fact(page, label)).toBe(text);
    const { pixel } = await fittedPicture(page, 100, 50);
    expect([await pixel(20, 15), await pixel(50, 25)]).toEqual([RED, BLUE]);
  }
});

test('exports G-code, sorted unless that is turned off', async () => {
  const page = await open('viewer');
  await shown(page, 'bracket.dxf');
  await showPanel(page, 'Export');
  const outcome = page.locator('form .outcome');
  await page.getByRole('combobox', { name: /^Format/ }).selectOption('gcode');
  for (const [label, value] of Object.entries({ Feed: '600', Power: '900' })) {
    await page.getByLabel(label, { exact: true }).fill(value);
  }
  const { name, bytes } = await downloadFrom(submitOf(page));
  expect([name, Buffer.from(bytes).includes('M3 S900\n')]).toEqual(['bracket.gcode', true]);
  await expect.poll(() => outcome.textContent()).toContain('Sorting');
  await page.getByText('Cutting', { exact: true }).click();
  await page.getByRole('combobox', { name: /^Sort/ }).selectOption('off');
  await downloadFrom(submitOf(page));
  await expect.poll(() => outcome.textContent()).toContain('Cut length');
  expect(await outcome.textContent()).not.toContain('Sorting');
});

test('explains bad files and options, keeps the open file, and shows names as text', async () => {
  const page = await open('viewer');
  await shown(page, 'bracket.dxf');
  await choose(page, '<b>notes.txt', 'Not a drawing');
  expect(await page.getByRole('alert').textContent()).toMatch(/^Cannot open <b>notes\.txt.*format is not recognised/);
  await showPanel(page, 'Export');
  await page.getByLabel('Background').fill('blurple');
  await submitOf(page).click();
  expect(await page.locator('form .error').textContent()).toMatch(/^Cannot export: .*blurple/);

  const line = '0\nLINE\n8\n<i>cut</i>\n10\n0\n20\n0\n11\n3\n21\n4\n';
  await choose(page, 'odd.dxf', `0\nSECTION\n2\nENTITIES\n${line}0\n3DSOLID\n8\n0\n0\nENDSEC\n0\nEOF\n`);
  await shown(page, 'odd.dxf');
  expect(await page.getByRole('alert').count()).toBe(0);
  await showPanel(page, 'Layers');
  expect(await page.getByRole('checkbox', { name: '<i>cut</i>' }).isChecked()).toBe(true);
  await showPanel(page, 'Info');
  expect(await fact(page, 'Size')).toBe('3 × 4 units');
  expect(await page.getByRole('list', { name: 'Warnings' }).textContent()).toContain('3DSOLID');

  await choose(page, 'curve.graf', serialize(Curve.bezier([0, 0], [5, 12])));
  await shown(page, 'curve.graf');
  expect(await fact(page, 'Size')).toBe('5 × 12 units');
});

test('a newer file cancels one that is still being read', async () => {
  const page = await open('viewer');
  await shown(page, 'bracket.dxf');
  const started = page.waitForEvent('worker');
  await page.locator('#panel-viewer input[type=file]').evaluate((input: HTMLInputElement) => {
    const circles = new Blob(['0\nCIRCLE\n8\n0\n10\n0\n20\n0\n40\n1\n'.repeat(100_000)]);
    const transfer = new DataTransfer();
    transfer.items.add(
      new File(['0\nSECTION\n2\nENTITIES\n', ...Array(20).fill(circles), '0\nENDSEC\n0\nEOF\n'], 'large.dxf'),
    );
    input.files = transfer.files;
    input.dispatchEvent(new Event('change'));
  });
  const slowWorker = await started;
  await page.getByRole('progressbar', { name: 'Opening large.dxf' }).waitFor();
  await choose(page, 'plate.svg', PLATE);
  await shown(page, 'plate.svg');
  await expect.poll(() => page.workers().length).toBe(1);
  expect(page.workers()).not.toContain(slowWorker);
});

test('fits a phone, where a tap measures and a pinch zooms', async () => {
  const page = await open('viewer', PHONE);
  await choose(page, 'plate.svg', PLATE);
  await shown(page, 'plate.svg');
  expect(
    await page.evaluate(() =>
      [document.documentElement, ...document.querySelectorAll('#panel-viewer')].map((box) => box.scrollWidth),
    ),
  ).toEqual([375, 375]);
  const { pixel, onPage } = await fittedPicture(page, 100, 50);
  await page.touchscreen.tap(...onPage(20, 15));
  await expect.poll(() => fact(page, 'Length')).toBe('80 mm');

  const session = await page.context().newCDPSession(page);
  const fingers = (spread: number) => [-spread, spread].map((dx) => onPage(50 + dx, 25)).map(([x, y]) => ({ x, y }));
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(10) });
  await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(30) });
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect.poll(async () => [await pixel(79, 25), await pixel(81, 25)]).toEqual([BLUE, WHITE]);

  await page.getByRole('tab', { name: 'Viewer' }).press('ArrowRight');
  await page.getByRole('tabpanel', { name: 'Curve editor' }).waitFor();
  expect(new URL(page.url()).hash).toBe('#curves');
});

test('prints at true size', async () => {
  const page = await open('viewer');
  await page.addInitScript(() => (window.print = () => (document.title = 'printed')));
  await page.reload();
  await choose(page, 'plate.svg', PLATE);
  await shown(page, 'plate.svg');
  await showPanel(page, 'Print');
  await submitOf(page).click();
  const picture = page.frameLocator('iframe').locator('img');
  await expect.poll(() => picture.evaluate(() => document.title)).toBe('printed');
  const size = await picture.evaluate((image) => [image.clientWidth, image.clientHeight]);
  expect(size).toEqual([100, 50].map((mm) => Math.round((mm / 25.4) * 96)));
});

test('previews a cutting job, and goes back to the file', async () => {
  const page = await open('viewer');
  await choose(page, 'plate.svg', PLATE);
  await shown(page, 'plate.svg');
  await page.getByRole('button', { name: 'Cutting job' }).click();
  await page.getByLabel('Kerf in mm').fill('2');
  await page.getByRole('button', { name: 'Preview' }).click();
  // Moved out by 1 mm, the square and the disc each grow by 2π.
  await page.getByText(`2 paths: ${(80 + 24 * Math.PI).toFixed(1)} mm of cuts`).waitFor();
  const layers = () =>
    page.locator('grafport-viewer').evaluate((node: GrafportViewer) => node.layers.map(({ name }) => name));
  await expect.poll(layers).toEqual(['Kerf', 'Original', 'Tool path', 'Travel', 'Order']);
  await page.getByRole('button', { name: 'Cutting job' }).click();
  await expect.poll(layers).toEqual([]);
});
