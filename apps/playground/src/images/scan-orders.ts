import { createDefaultRegistry, scanOrders, type Cell, type Grid } from 'grafport';
import { button, element } from '../elements.js';
import { choice, demo, figure, labelled } from './layout.js';

const GRIDS = [
  { width: 4, height: 4 },
  { width: 8, height: 8 },
  { width: 16, height: 16 },
  { width: 12, height: 7 },
  { width: 7, height: 11 },
];
/** In milliseconds: one pass over the grid, and the rest on the finished picture. */
const [PASS, REST] = [9000, 1500];
/** Of a tile's canvas, in its own pixels. */
const SIDE = 288;

/** Every registered scan order, running over a small grid. */
export function scanOrderDemo(): HTMLElement {
  const tiles = createDefaultRegistry()
    .list(scanOrders)
    .map((entry) => ({
      order: entry.create(),
      canvas: element('canvas', { width: SIDE, height: SIDE, role: 'img', ariaLabel: `Scan order ${entry.id}` }),
    }));
  const gallery = element(
    'div',
    { className: 'scan-tiles' },
    ...tiles.map(({ order, canvas }) => figure(canvas, order.id)),
  );
  const calm = matchMedia('(prefers-reduced-motion: reduce)');
  let isPlaying = !calm.matches;
  let isInSight = false;
  // It starts finished, which is also the picture for those who want no motion.
  let clock = PASS;
  let frame = 0;

  const grid = () => GRIDS[size.selectedIndex];
  const cellCount = () => grid().width * grid().height;
  const itemsDue = () => Math.max(1, Math.round(Math.min(clock / PASS, 1) * cellCount()));

  function draw(): void {
    Object.assign(progress, { max: cellCount(), value: itemsDue() });
    for (const { order, canvas } of tiles) drawScan(canvas, grid(), [...order.orderedRegion(grid(), 0, itemsDue())]);
  }

  function tick(before: number | undefined, now: number): void {
    clock = (clock + now - (before ?? now)) % (PASS + REST);
    if (itemsDue() !== progress.valueAsNumber) draw();
    frame = requestAnimationFrame((next) => tick(now, next));
  }

  function setPlaying(playing: boolean): void {
    isPlaying = playing;
    toggle.textContent = playing ? 'Pause' : 'Play';
    cancelAnimationFrame(frame);
    if (playing && isInSight && !document.hidden) frame = requestAnimationFrame((now) => tick(undefined, now));
  }

  const toggle = button(
    '',
    () => {
      if (!isPlaying && clock >= PASS) clock = 0;
      setPlaying(!isPlaying);
    },
    'primary',
  );
  const size = choice(
    GRIDS.map(({ width, height }, i) => [String(i), `${width} × ${height}`]),
    '1',
    draw,
  );
  const progress = element('input', { type: 'range', min: '1' });
  progress.oninput = () => {
    clock = (PASS * progress.valueAsNumber) / cellCount();
    setPlaying(false);
    draw();
  };
  calm.addEventListener('change', () => setPlaying(isPlaying && !calm.matches));
  document.addEventListener('visibilitychange', () => setPlaying(isPlaying));
  new IntersectionObserver((entries) => {
    isInSight = entries[entries.length - 1].isIntersecting;
    setPlaying(isPlaying);
  }).observe(gallery);
  setPlaying(isPlaying);
  draw();

  return demo(
    'Scan orders',
    'A scan order numbers the cells of any grid, here from blue to orange. Pixel readers and error diffusion follow one.',
    [labelled('Grid', size), labelled('Progress', progress), toggle],
    gallery,
  );
}

/** Colours the visited cells by their turn, and joins those that are neighbours. */
function drawScan(canvas: HTMLCanvasElement, grid: Grid, visited: Cell[]): void {
  const context = canvas.getContext('2d');
  if (!context) return;
  const { width, height } = grid;
  const cell = Math.floor(SIDE / Math.max(width, height));
  context.reset();
  context.translate(Math.floor((SIDE - width * cell) / 2), Math.floor((SIDE - height * cell) / 2));
  context.fillStyle = '#8892a633';
  context.fillRect(0, 0, width * cell, height * cell);

  const path = new Path2D();
  visited.forEach(({ x, y }, item) => {
    context.fillStyle = `oklch(${0.48 + (0.27 * item) / (width * height)} 0.17 ${255 + (170 * item) / (width * height)})`;
    context.fillRect(x * cell, y * cell, cell, cell);
    const before = visited[item - 1];
    const isStep = before && Math.abs(before.x - x) <= 1 && Math.abs(before.y - y) <= 1;
    if (!isStep) path.moveTo((x + 0.5) * cell, (y + 0.5) * cell);
    path.lineTo((x + 0.5) * cell, (y + 0.5) * cell);
  });
  Object.assign(context, {
    strokeStyle: '#fffd',
    fillStyle: '#fff',
    lineWidth: cell / 9,
    lineCap: 'round',
    lineJoin: 'round',
  });
  context.stroke(path);
  const head = visited[visited.length - 1];
  context.arc((head.x + 0.5) * cell, (head.y + 0.5) * cell, cell / 4, 0, 2 * Math.PI);
  context.fill();
}
