import { Bitmap, Curve, deserialize, Drawing, Ellipse, Group, Line, Point, serialize, Shape } from 'grafport';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { downloadFrom, PHONE, useBrowser } from './browser.js';

const open = useBrowser();

// Its control points lie in a box about (50, 50), and its middle is (50, 75) with the derivative (150, 0).
const ARCH = Curve.bezier([0, 0], [0, 100], [100, 100], [100, 0]);

const buttonOf = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const factOf = (page: Page, name: string) => page.locator(`#panel-curves dt:text-is("${name}") + dd`).textContent();
const gap = (a: Point, b: readonly [number, number] | Point) => a.distanceTo(b);

async function load(page: Page, bytes: Uint8Array, name: string): Promise<string | null> {
  await page
    .locator('#panel-curves input[type=file]')
    .setInputFiles({ name, mimeType: '', buffer: Buffer.from(bytes) });
  return page.getByRole('status').filter({ hasText: name }).textContent();
}

async function saved(page: Page): Promise<Curve> {
  const drawing = deserialize((await downloadFrom(buttonOf(page, 'Save .graf'))).bytes) as Drawing;
  return [...drawing.curves()][0].curve as Curve;
}

async function centerOf(page: Page, label: string): Promise<Point> {
  const { x, y, width, height } = await page
    .getByRole('application', { name: label })
    .evaluate((handle) => handle.getBoundingClientRect().toJSON() as DOMRect);
  return new Point(x + width / 2, y + height / 2);
}

/** Opens the arch, marks its middle, and finds from two handles where the page shows a place of the plane. */
async function openArch(page: Page): Promise<(x: number, y: number) => Point> {
  await load(page, serialize(ARCH), 'arch.graf');
  await page.getByRole('slider', { name: 'Place' }).fill('0.5');
  const [middle, control] = [await centerOf(page, 'Point on the curve'), await centerOf(page, 'Control point')];
  const scale = (middle.x - control.x) / 50;
  return (x, y) => middle.add([(x - 50) * scale, (75 - y) * scale]);
}

async function drag(page: Page, from: Point, to: Point): Promise<void> {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
}

test('the mouse drags the curve, its tangent and its control points, and each drag is one step to undo', async () => {
  const page = await open('curves');
  const at = await openArch(page);

  await drag(page, at(60.5, 75), at(60.5, 85));
  const turned = await saved(page);
  expect(gap(turned.evaluate(0.5), [50, 75])).toBeLessThan(1e-9);
  expect(turned.derivatives(0.5).tangent.angle()).toBeCloseTo((Math.atan2(10, 10.5) * 180) / Math.PI, 0);
  await buttonOf(page, 'Undo').click();

  // The arch at a quarter of its range.
  await drag(page, at(15.625, 56.25), at(30, 40));
  const bent = await saved(page);
  expect(gap(bent.evaluate(0.25), [30, 40])).toBeLessThan(0.1);
  expect(gap(bent.evaluate(0), [0, 0]) + gap(bent.evaluate(1), [100, 0])).toBe(0);
  await buttonOf(page, 'Undo').click();
  await buttonOf(page, 'Redo').click();
  expect((await saved(page)).equals(bent)).toBe(true);
  await page.keyboard.press('Control+z');

  await drag(page, at(100, 100), at(120, 90));
  const pulled = await saved(page);
  expect(pulled.withPoint(2, [100, 100]).equals(ARCH)).toBe(true);
  expect(gap(pulled.point(2), [120, 90])).toBeLessThan(0.1);
  expect(await buttonOf(page, 'Redo').isDisabled()).toBe(true);
});

test('the keyboard moves each handle, inserts knots and changes the order', async () => {
  const page = await open('curves');
  const at = await openArch(page);
  const step = 20 / (at(1, 0).x - at(0, 0).x);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  expect(await factOf(page, 'Length')).toBe('200');

  await buttonOf(page, 'Fit').focus();
  await press('Tab', 'k', '+');
  expect([await factOf(page, 'Order'), await factOf(page, 'Control points')]).toEqual(['5 (degree 4)', '7']);
  expect([await factOf(page, 'Knots'), await factOf(page, 'Length')]).toEqual(['12', '200']);
  await buttonOf(page, 'Lower order').click();
  const lowered = await saved(page);
  expect([...lowered.knots()]).toEqual([0, 0, 0, 0, 0.5, 1, 1, 1, 1]);
  expect(gap(lowered.evaluate(0.25), [15.625, 56.25])).toBeLessThan(1e-6);

  await buttonOf(page, 'Fit').focus();
  await press('Tab', 'Shift+ArrowUp', 'Tab', 'Shift+ArrowDown', 'Tab', ',', 'Shift+ArrowLeft');
  const moved = await saved(page);
  expect(gap(moved.evaluate(0.5), [50, 75 + step])).toBeLessThan(0.01);
  expect(moved.derivatives(0.5).tangent.y).toBeLessThan(-10);
  expect(gap(moved.point(0), [-step, 0])).toBeLessThan(0.01);
});

test('a circle’s comb and offset are circles, and files without a curve get a message', async () => {
  const page = await open('curves');
  const circle = Curve.arc(new Ellipse([0, 0], 50), 0, 360);
  const root = new Group([new Shape(Curve.bezier([0, 0], [1, 1])), new Shape(circle)]);
  const bytes = serialize(new Drawing({ root, unit: 'in', yAxis: 'up' }));
  expect(await load(page, bytes, 'two.graf')).toContain('the longest of its 2 curves');
  expect(await factOf(page, 'Length')).toBe('314.16 in');

  await page.getByRole('slider', { name: 'Distance' }).fill('15');
  const boxOf = (name: string) =>
    page.locator(`.curve-stage .${name}`).evaluate((path: SVGPathElement) => {
      const { width, height } = path.getBBox();
      return { width, height };
    });
  const [curve, offset, comb] = [await boxOf('curve'), await boxOf('offset'), await boxOf('envelope')];
  expect(offset.width / curve.width).toBeCloseTo(35 / 50, 2);
  expect(comb.width).toBeGreaterThan(curve.width + 10);
  expect(comb.width).toBeCloseTo(comb.height, 0);

  const image = serialize(new Bitmap({ width: 1, height: 1 }));
  expect(await load(page, image, 'image.graf')).toBe('image.graf could not be opened. It holds no curve.');
  expect(await load(page, bytes.subarray(0, 40), 'cut.graf')).toMatch(/^cut.graf could not be opened\. \w+/);
  expect(await load(page, Buffer.from('hello'), '<b>.graf')).toMatch(/^<b>.graf could not be opened\. \w+/);
  expect(await factOf(page, 'Length')).toBe('314.16 in');
  await load(page, serialize([new Line([0, 0], [3, 4])]), 'line.graf');
  expect(await factOf(page, 'Length')).toBe('5');
});

test('a circle’s area is combined with a disc, grown and shrunk', async () => {
  const page = await open('curves');
  await load(page, serialize(Curve.arc(new Ellipse([0, 0], 60), 0, 360)), 'circle.graf');
  const set = (name: string, value: number) => page.getByRole('slider', { name }).fill(String(value));
  const choose = (name: string, value: string) => page.getByRole('combobox', { name }).selectOption(value);
  const areaPath = page.locator('.curve-stage .area');
  const expectArea = async (area: number, parts: number) => {
    expect(Number((await factOf(page, 'Area'))?.replace(',', ''))).toBeCloseTo(area, 0);
    expect([await factOf(page, 'Parts'), await factOf(page, 'Holes')]).toEqual([String(parts), '0']);
    expect((await areaPath.getAttribute('d'))?.match(/M/g) ?? []).toHaveLength(parts);
  };
  expect(await areaPath.getAttribute('d')).toBe('');

  await set('Grow', 15);
  await expectArea(Math.PI * 75 ** 2, 1);
  await set('Grow', 0);

  // Two circles of radius 60, each through the other's centre.
  const [disc, lens] = [Math.PI * 60 ** 2, 60 ** 2 * ((2 * Math.PI) / 3 - Math.sqrt(3) / 2)];
  await choose('Disc', 'union');
  await set('Radius', 60);
  await expectArea(2 * disc - lens, 1);
  await choose('Disc', 'difference');
  await expectArea(disc - lens, 1);
  await choose('Disc', 'xor');
  await expectArea(2 * (disc - lens), 2);
  await choose('Disc', 'intersection');
  await expectArea(lens, 1);

  // The lens has two corners of 60°, and is 60 thick, so that shrinking it by 30 leaves nothing.
  const grownSides = lens + ((2 * Math.PI) / 3) * (75 ** 2 - 60 ** 2);
  await set('Grow', 15);
  await expectArea(grownSides + (Math.PI / 3) * 15 ** 2, 1);
  await choose('Corners', 'bevel');
  await expectArea(grownSides + Math.sin(Math.PI / 3) * 15 ** 2, 1);
  await set('Grow', -30);
  await expectArea(0, 0);

  await page.getByRole('checkbox', { name: 'Fill the area' }).uncheck();
  expect(await page.locator('#panel-curves dt:text-is("Area")').count()).toBe(0);
});

test('a finger drags the curve on a phone, within the reach that is set', async () => {
  const page = await open('curves', PHONE);
  await page.getByRole('slider', { name: 'Reach' }).fill('0.2');
  const at = await openArch(page);
  const touch = await page.context().newCDPSession(page);
  const send = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...points: Point[]) =>
    touch.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(({ x, y }) => ({ x, y })) });
  await send('touchStart', at(50, 75));
  await send('touchMove', at(55, 40));
  await send('touchEnd');

  const bent = await saved(page);
  expect(gap(bent.evaluate(0.5), [55, 40])).toBeLessThan(0.5);
  expect(gap(bent.evaluate(0.25), [15.625, 56.25])).toBeLessThan(1e-9);
  expect(await page.locator('#panel-curves').evaluate((panel) => panel.scrollWidth)).toBe(PHONE.viewport.width);
});
