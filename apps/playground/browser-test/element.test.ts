import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { GrafportViewer } from '@grafport/viewer';
import { Drawing, Line, serialize, Shape, Group, Rect } from 'grafport';
import type { Page } from 'playwright-core';
import { build, createServer as createVite, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { pixelOf, useBrowser } from './browser.js';

declare global {
  const viewer: GrafportViewer;
  const events: { type: string; detail: unknown }[];
}

const open = useBrowser();
const inRoot = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

const dxfOf = (...entities: (string | number)[][]) =>
  `${[0, 'SECTION', 2, 'HEADER', 9, '$INSUNITS', 70, 4, 0, 'ENDSEC', 0, 'SECTION', 2, 'ENTITIES', ...entities.flat(), 0, 'ENDSEC', 0, 'EOF'].join('\n')}\n`;
const line = (layer: string, x: number, y: number, u: number, v: number) => [
  0,
  'LINE',
  8,
  layer,
  10,
  x,
  20,
  y,
  11,
  u,
  21,
  v,
];

const HOSTILE = '<img src=x onerror=alert(1)>';
/** A right triangle of 40 by 30 mm, with a circle of radius 5 in it. */
const TRIANGLE = [
  line('EDGE', 100, 200, 140, 200),
  line('EDGE', 140, 200, 140, 230),
  line('EDGE', 140, 230, 100, 200),
  [0, 'CIRCLE', 8, 'HOLE', 10, 130, 20, 210, 40, 5],
];
const FILES: Record<string, () => string | Uint8Array> = {
  'triangle.dxf': () => dxfOf(...TRIANGLE),
  'words.dxf': () => dxfOf(...TRIANGLE, [0, 'TEXT', 8, HOSTILE, 10, 102, 20, 226, 40, 0.5, 1, `Pump ${HOSTILE}`]),
  'layers.dxf': () => dxfOf(...Array.from({ length: 5000 }, (_, index) => line(`L${index}`, index, 0, index, 3000))),
  'bad.dxf': () => 'Not a drawing',
  'sheets.graf': () => {
    const root = new Group([new Shape(new Line([0, 0], [30, 40]))]);
    const layouts = ['A', 'B'].map((name) => ({ name, root, page: new Rect(0, 0, 100, 50) }));
    return serialize(new Drawing({ root, layouts, unit: 'mm' }));
  },
};
const RECORDER = `<link rel="icon" href="data:,"><body style="margin:0"><script>
  window.events = [];
  for (const type of ['load', 'error', 'progress', 'select', 'measure'])
    document.addEventListener(type, ({ target, detail }) => target.id === 'viewer' && events.push({ type, detail }), true);
</script>`;

const servers: Server[] = [];
let site: string;
let cdn: string;
let gzippedBytes = 0;

async function serve(answer: (url: URL) => [type: string, body: string | Uint8Array] | undefined): Promise<string> {
  const server = createServer((request, response) => {
    const [type, body] = answer(new URL(request.url ?? '', 'http://127.0.0.1')) ?? [];
    const headers = { 'content-type': type ?? 'text/plain', 'content-length': Buffer.byteLength(body ?? '') };
    response.writeHead(type ? 200 : 404, { ...headers, 'access-control-allow-origin': '*' }).end(body);
  });
  servers.push(server);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

beforeAll(async () => {
  const { unpkg } = JSON.parse(readFileSync(inRoot('packages/viewer/package.json'), 'utf8')) as { unpkg: string };
  cdn = await serve(({ pathname }) => {
    const code = readFileSync(inRoot(`packages/viewer${pathname}`));
    gzippedBytes += gzipSync(code).length;
    return ['text/javascript', code];
  });
  site = await serve(({ pathname, searchParams }) => {
    if (pathname !== '/') return FILES[pathname.slice(1)] && ['application/octet-stream', FILES[pathname.slice(1)]()];
    const script = `<script type="module" src="${new URL(unpkg, cdn).href}"></script>`;
    const tag = `<grafport-viewer id="viewer" ${searchParams.get('with')} style="height:100vh"></grafport-viewer>`;
    return ['text/html', `<!doctype html>${RECORDER}${script}${tag}`];
  });
});
afterAll(() => servers.forEach((server) => server.close()));

const detailsOf = (page: Page, type: string) =>
  page.evaluate((wanted) => events.filter((event) => event.type === wanted).map(({ detail }) => detail), type);

async function embed(attributes: string, until = 'load'): Promise<Page> {
  const page = await open.at(`${site}/?${new URLSearchParams({ with: attributes })}`, [cdn]);
  await expect.poll(() => detailsOf(page, until)).toHaveLength(1);
  return page;
}

/** Where a point of the fitted triangle is on the canvas, and on the page. */
async function locate(page: Page, x: number, y: number) {
  const box = await page.locator('canvas').evaluate((canvas) => canvas.getBoundingClientRect().toJSON() as DOMRect);
  const scale = 0.88 * Math.min(box.width / 40, box.height / 30);
  return { x: box.width / 2 + (x - 120) * scale, y: box.height / 2 - (y - 215) * scale };
}

/** Clicks three pixels off. */
async function clickNear(page: Page, x: number, y: number): Promise<void> {
  const spot = await locate(page, x, y);
  await page.locator('canvas').click({ position: { x: spot.x + 3, y: spot.y - 2 } });
}

test('a script from another origin shows a DXF with under 0.35 MB, and follows the theme', async () => {
  gzippedBytes = 0;
  const page = await embed('src="triangle.dxf"');
  expect(gzippedBytes).toBeLessThan(350_000);
  expect(await detailsOf(page, 'load')).toEqual([{ name: 'triangle.dxf', format: 'dxf', unit: 'mm', warnings: [] }]);
  expect(await detailsOf(page, 'progress')).toContainEqual({ step: 'loading', fraction: 1 });
  expect(await page.getByRole('button').count()).toBe(0);
  const paper = () => pixelOf(page.locator('canvas'), 5, 5);
  expect(await paper()).toEqual([255, 255, 255, 255]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(paper).toEqual([0x20, 0x25, 0x2e, 255]);
  await page.evaluate(() => (viewer.theme = 'light'));
  await expect.poll(paper).toEqual([255, 255, 255, 255]);
});

test('selects, and measures between snapped points, in the drawing’s coordinates and the chosen unit', async () => {
  const page = await embed('src="triangle.dxf" controls');
  await clickNear(page, 135, 210);
  const circle = {
    layer: 'HOLE',
    length: expect.closeTo(10 * Math.PI),
    area: expect.closeTo(25 * Math.PI),
    unit: 'mm',
  };
  await expect.poll(() => detailsOf(page, 'select')).toMatchObject([circle]);

  await page.getByRole('button', { name: 'Distance' }).click();
  await clickNear(page, 100, 200);
  await clickNear(page, 140, 230);
  await page.getByRole('status').getByText('50 mm').waitFor();
  await page.getByRole('button', { name: 'Angle' }).click();
  for (const [x, y] of [
    [120, 200],
    [140, 200],
    [130, 210],
  ])
    await clickNear(page, x, y);
  await page.getByRole('status').getByText('45°').waitFor();
  expect(await detailsOf(page, 'measure')).toMatchObject([
    {
      kind: 'distance',
      value: 50,
      unit: 'mm',
      points: [
        { x: 100, y: 200 },
        { x: 140, y: 230 },
      ],
    },
    { kind: 'angle', value: expect.closeTo(45, 9), unit: 'deg' },
  ]);

  await page.getByRole('button', { name: 'Info' }).click();
  await page.getByRole('combobox', { name: 'Unit' }).selectOption('in');
  await page.getByText('40 × 30 in').waitFor();
});

test('shows names and text as text, finds text, and isolates a layer', async () => {
  const page = await embed('src="words.dxf" controls');
  const visible = () => page.evaluate(() => viewer.layers.filter((layer) => layer.visible).map(({ name }) => name));
  await page.evaluate(() => viewer.setLayerVisible('HOLE', false));
  await expect.poll(() => page.getByRole('checkbox', { name: 'HOLE' }).isChecked()).toBe(false);
  const before = await visible();
  await page.getByRole('button', { name: `Isolate ${HOSTILE}` }).click();
  expect(await visible()).toEqual([HOSTILE]);
  await page.getByRole('button', { name: `Isolate ${HOSTILE}` }).click();
  expect(await visible()).toEqual(before);

  await page.getByRole('button', { name: 'Search' }).click();
  await page.keyboard.type('pUMP');
  await page.getByRole('button', { name: `Pump ${HOSTILE}` }).click();
  const [mark, canvas] = [
    await page.locator('.overlay rect').boundingBox(),
    await page.locator('canvas').boundingBox(),
  ];
  expect(mark && mark.x + mark.width / 2).toBeCloseTo(canvas ? canvas.width / 2 : NaN, 0);
  expect(await page.locator('img').count()).toBe(0);
});

test('shows layouts by attribute and by tab', async () => {
  const page = await embed('src="sheets.graf" layout="B" controls');
  expect(await page.evaluate(() => [viewer.layouts, viewer.layout])).toEqual([['A', 'B'], 'B']);
  await page.getByRole('tab', { name: 'B', selected: true }).press('Home');
  await page.keyboard.press('Enter');
  await page.getByRole('tab', { name: 'Model', selected: true }).waitFor();
  await page.evaluate(() => (viewer.layout = 'C'));
  expect(await page.getByRole('alert').textContent()).toContain('There is no layout "C"');
});

test('reports bad files and failed fetches, and lets the newest file win', async () => {
  const page = await embed('src="bad.dxf"', 'error');
  expect(await page.getByRole('alert').textContent()).toMatch(/^Cannot open bad\.dxf./);
  await page.evaluate(() => (viewer.src = 'missing.dxf'));
  await expect.poll(() => detailsOf(page, 'error')).toContainEqual({ message: 'The server answered 404 Not Found' });

  const outcomes = await page.evaluate(
    async (text) => {
      viewer.src = 'words.dxf';
      const results = await Promise.allSettled(['old', 'new'].map((name) => viewer.open(new File([text], name))));
      return results.map((result) => (result.status === 'rejected' ? (result.reason as Error).name : 'shown'));
    },
    dxfOf(...TRIANGLE),
  );
  expect(outcomes).toEqual(['AbortError', 'shown']);
  expect(await detailsOf(page, 'load')).toMatchObject([{ name: 'new' }]);
  expect(await page.getByRole('alert').count()).toBe(0);
  await expect.poll(() => page.workers().length).toBe(1);
});

test('keeps its worker when moved, frees it when removed, and works when put back', async () => {
  const page = await embed('src="triangle.dxf"');
  const element = await page.evaluateHandle(() => document.body.appendChild(viewer));
  expect(await page.evaluate(() => viewer.layers.length)).toBeGreaterThan(1);
  await element.evaluate((node) => node.remove());
  await expect.poll(() => page.workers().length).toBe(0);
  await element.evaluate((node) => document.body.append(node));
  await expect.poll(() => detailsOf(page, 'load')).toHaveLength(2);
  expect(await pixelOf(page.locator('canvas'), 5, 5)).toEqual([255, 255, 255, 255]);
});

test('lists thousands of layers a few at a time, and isolates one of them', async () => {
  const page = await embed('src="layers.dxf" controls');
  await page.getByTitle('Isolate L7', { exact: true }).click();
  expect(await page.evaluate(() => viewer.layers.filter(({ visible }) => visible))).toMatchObject([{ name: 'L7' }]);
  expect(await page.evaluate(() => viewer.layers.length)).toBeGreaterThanOrEqual(5000);
  expect(await page.getByRole('checkbox').count()).toBeLessThanOrEqual(200);
});

test('works from Vite with no configuration, in development and built', async () => {
  const root = mkdtempSync(join(tmpdir(), 'grafport-viewer-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  // A copy, since Vite treats a linked package as the project's own source.
  for (const part of ['package.json', 'dist']) {
    cpSync(inRoot(`packages/viewer/${part}`), join(root, 'node_modules/@grafport/viewer', part), { recursive: true });
  }
  const tag = `<grafport-viewer id="viewer" src="${site}/words.dxf"></grafport-viewer>`;
  writeFileSync(join(root, 'package.json'), '{}');
  writeFileSync(join(root, 'main.js'), `import '@grafport/viewer';`);
  writeFileSync(join(root, 'index.html'), `${RECORDER}<script type="module" src="main.js"></script>${tag}`);
  execFileSync(process.execPath, ['--input-type=module', '-e', `import '@grafport/viewer'`], { cwd: root });

  const address = { host: '127.0.0.1', port: 0 };
  const config = { root, configFile: false, logLevel: 'error', server: address, preview: address } as const;
  await build({ ...config, build: { reportCompressedSize: false } });
  for (const start of [() => preview(config), async () => (await createVite(config)).listen()]) {
    const server = await start();
    onTestFinished(() => server.close());
    const page = await open.at(server.resolvedUrls?.local[0] ?? '', [site]);
    await expect.poll(() => detailsOf(page, 'load')).toMatchObject([{ format: 'dxf' }]);
    await page.close();
  }
});
