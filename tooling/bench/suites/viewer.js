// The viewer beside dxf-viewer, in Chromium, on a plan of 100,000 entities without text. A figure is the CPU time of all
// the browser's processes, from an action until they are idle again. Without a GPU, dxf-viewer's WebGL runs in software.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, normalize } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/find-chromium.js';
import { median } from '../measure.js';
import { planOf } from '../plan.js';
import { reportCeiling, reportSpeed } from '../report.js';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const ZOOM = 32;
const SIZE = { width: 1200, height: 800 };
const FILL = `display:block;width:${SIZE.width}px;height:${SIZE.height}px`;

const ours = join(import.meta.dirname, '../../../packages/viewer');
const { unpkg } = JSON.parse(readFileSync(join(ours, 'package.json'), 'utf8'));
const peer = await build({
  stdin: {
    contents: "import { DxfViewer } from 'dxf-viewer'; window.DxfViewer = DxfViewer;",
    resolveDir: import.meta.dirname,
  },
  bundle: true,
  minify: true,
  write: false,
  logLevel: 'error',
});
const page = (body) => `<!doctype html><body style="margin:0">${body}`;
const FILES = {
  '/plan.dxf': planOf(100_000),
  '/peer.js': peer.outputFiles[0].contents,
  '/peer.html': page(`<div id="stage" style="${FILL}"></div><script src="/peer.js"></script>`),
  '/ours.html': page(
    `<grafport-viewer style="${FILL}"></grafport-viewer><script type="module" src="/ours/${normalize(unpkg)}"></script>`,
  ),
};

let fetched = 0;
const server = createServer(({ url }, response) => {
  const body =
    FILES[url] ??
    (url.startsWith('/ours/') ? readFileSync(join(ours, normalize(url).slice('/ours'.length))) : undefined);
  if (body === undefined) return response.writeHead(404).end();
  if (url.endsWith('.js')) fetched += gzipSync(body).length;
  response.writeHead(200, { 'content-type': url.endsWith('.js') ? 'text/javascript' : 'text/html' }).end(body);
});
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));

const CONTENDERS = {
  grafport: {
    path: '/ours.html',
    open: (tab) =>
      tab.evaluate(async () => {
        await globalThis.document
          .querySelector('grafport-viewer')
          .open(await (await fetch('/plan.dxf')).blob().then((blob) => new File([blob], 'plan.dxf')));
      }),
    focus: (tab) => tab.locator('grafport-viewer [role=application]').focus(),
    async zoom(tab) {
      for (let step = 0; step < 2 * Math.log2(ZOOM); step++) await tab.keyboard.press('+');
    },
    nudge: (tab, round) => tab.keyboard.press(round % 2 ? 'ArrowLeft' : 'ArrowRight'),
  },
  'dxf-viewer': {
    path: '/peer.html',
    open: (tab) =>
      tab.evaluate(async (size) => {
        const stage = globalThis.document.querySelector('#stage');
        globalThis.viewer = new globalThis.DxfViewer(stage, { canvasWidth: size.width, canvasHeight: size.height });
        await globalThis.viewer.Load({ url: '/plan.dxf' });
      }, SIZE),
    zoom: (tab) =>
      tab.evaluate((zoom) => {
        const { position, left, right } = globalThis.viewer.GetCamera();
        globalThis.viewer.SetView(position.clone(), (right - left) / zoom);
        globalThis.viewer.Render();
      }, ZOOM),
    nudge: (tab) => tab.evaluate(() => globalThis.viewer.Render()),
  },
};

async function measure(name, { path, open, focus, zoom, nudge }) {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-quic', '--enable-unsafe-swiftshader'],
  });
  const session = await browser.newBrowserCDPSession();
  const cpuTime = async () =>
    (await session.send('SystemInfo.getProcessInfo')).processInfo.reduce((sum, { cpuTime }) => sum + 1000 * cpuTime, 0);
  async function costOf(action) {
    const start = await cpuTime();
    await action();
    for (let before = -Infinity; ; await sleep(500)) {
      const now = await cpuTime();
      if (now - before <= 10) return now - start;
      before = now;
    }
  }
  async function frame() {
    const costs = [];
    for (let round = 0; round < ROUNDS; round++) costs.push(await costOf(() => nudge(tab, round)));
    const picture = await tab.screenshot(
      process.env.BENCH_PICTURES && { path: join(process.env.BENCH_PICTURES, `${name}-${pictures++}.png`) },
    );
    assert(picture.length > 10_000, `${name} shows nothing`);
    return median(costs);
  }

  let pictures = 0;
  fetched = 0;
  const tab = await browser.newPage({ viewport: SIZE });
  await tab.addInitScript(() => {
    globalThis.longest = 0;
    const note = ({ duration }) => (globalThis.longest = Math.max(globalThis.longest, duration));
    new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({ type: 'longtask' });
  });
  await costOf(() => tab.goto(`http://127.0.0.1:${server.address().port}${path}`));
  const opening = await costOf(() => open(tab));
  await costOf(() => focus?.(tab));
  const fitted = await frame();
  await costOf(() => zoom(tab));
  const figures = {
    opening,
    fitted,
    zoomed: await frame(),
    fetched,
    longest: await tab.evaluate(() => globalThis.longest),
  };
  await browser.close();
  return figures;
}

const results = [];
for (const [name, contender] of Object.entries(CONTENDERS)) results.push([name, await measure(name, contender)]);
server.close();

const of = (figure) => Object.fromEntries(results.map(([name, figures]) => [name, figures[figure]]));
reportSpeed('Opening 100,000 entities, to the first frame', of('opening'), 'dxf-viewer', 1);
reportSpeed('A sharp, fitted frame', of('fitted'), 'dxf-viewer', 5);
reportSpeed(`A frame at ${ZOOM} times the zoom`, of('zoomed'), 'dxf-viewer', 20);
const [bytes, longest] = [of('fetched'), of('longest')];
reportCeiling(
  'Gzipped code fetched',
  `dxf-viewer ${(bytes['dxf-viewer'] / 1e6).toFixed(2)} MB`,
  bytes.grafport / 1e6,
  0.35,
  ' MB',
);
reportCeiling(
  'The longest task of over 50 ms on the main thread',
  `dxf-viewer ${longest['dxf-viewer']} ms`,
  longest.grafport,
  50,
  ' ms',
);
