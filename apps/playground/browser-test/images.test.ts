import { Bitmap, write } from 'grafport';
import type { Locator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { PHONE, pixelOf, useBrowser } from './browser.js';

const open = useBrowser();

const pictureOf = (page: Page, name: string) => page.getByRole('img', { name, exact: true });

/** The mean and the standard deviation of the red of some rows, given as shares of the height, and how many colours they have. */
function statisticsOf(picture: Locator, from = 0, to = 1) {
  return picture.evaluate(
    (canvas: HTMLCanvasElement, rows) => {
      const [top, bottom] = rows.map((share) => Math.round(share * canvas.height));
      const { data } = (canvas.getContext('2d') as CanvasRenderingContext2D).getImageData(
        0,
        top,
        canvas.width,
        bottom - top,
      );
      const reds = data.filter((_, i) => i % 4 === 0);
      const mean = reds.reduce((sum, red) => sum + red, 0) / reds.length;
      const deviation = Math.sqrt(reds.reduce((sum, red) => sum + (red - mean) ** 2, 0) / reds.length);
      return { mean, deviation, colors: new Set(new Uint32Array(data.buffer)).size };
    },
    [from, to],
  );
}

test('the scan orders run, and rest when paused or out of sight', async () => {
  const page = await open('images');
  const progress = page.locator('#panel-images input[aria-label=Progress]');
  const expectRest = async () => {
    const before = await progress.inputValue();
    // Over two steps of the animation.
    await page.waitForTimeout(350);
    expect(await progress.inputValue()).toBe(before);
  };
  expect(await page.getByRole('img', { name: 'Scan order' }).count()).toBe(13);

  await progress.fill('8');
  await expectRest();
  // Which of the top right, bottom left and bottom right cells the first eight items cover.
  const cornersOf = async (id: string) => {
    const corners = [
      [284, 3],
      [3, 284],
      [284, 284],
    ].map(([x, y]) => pixelOf(pictureOf(page, `Scan order ${id}`), x, y));
    return (await Promise.all(corners)).map(([, , , alpha]) => alpha === 255);
  };
  expect(await cornersOf('right-down')).toEqual([true, false, false]);
  expect(await cornersOf('down-right')).toEqual([false, true, false]);
  expect(await cornersOf('left-up')).toEqual([false, true, true]);

  await page.getByRole('button', { name: 'Play' }).click();
  await expect.poll(async () => Number(await progress.inputValue())).toBeGreaterThan(8);
  await page.getByRole('tab', { name: 'Curve editor' }).click();
  await page.getByRole('button', { name: 'Undo' }).waitFor();
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await expectRest();
});

test('on a phone that asks for no motion, the page is still, fits, and shows each floor', async () => {
  const page = await open('images', { ...PHONE, reducedMotion: 'reduce' });
  expect(await page.getByRole('button', { name: 'Play' }).count()).toBe(1);
  expect(await page.getByRole('slider', { name: 'Progress' }).inputValue()).toBe('64');
  expect(await page.locator('#panel-images').evaluate((panel) => panel.scrollWidth)).toBe(PHONE.viewport.width);

  const floor = (sampling: string, from: number, to: number) =>
    statisticsOf(pictureOf(page, `Floor, ${sampling}`), from, to);
  await pictureOf(page, 'Floor, anisotropic').waitFor();
  expect((await floor('nearest', 0.2, 1)).colors).toBe(2);
  expect((await floor('bilinear', 0.17, 0.2)).deviation).toBeGreaterThan(100);
  // Half the light is 188 in sRGB.
  const far = await floor('trilinear', 0.17, 0.2);
  expect(Math.abs(far.mean - 188) + far.deviation).toBeLessThan(3);
  const [blurred, sharp] = [await floor('trilinear', 0.35, 0.4), await floor('anisotropic', 0.35, 0.4)];
  expect(sharp.deviation).toBeGreaterThan(blurred.deviation + 10);
});

test('the user’s picture is dithered as chosen, and a bad file gets a message', async () => {
  const page = await open('images', { reducedMotion: 'reduce' });
  const dithered = pictureOf(page, 'Dithered picture');
  const load = (name: string, bytes: Uint8Array) =>
    page.locator('#panel-images input[type=file]').setInputFiles({ name, mimeType: '', buffer: Buffer.from(bytes) });
  const choose = (name: string, label: string) => page.getByRole('combobox', { name }).selectOption({ label });
  const whiteShare = async () => (await statisticsOf(dithered)).mean / 255;
  const pattern = () => dithered.evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

  const grey = new Bitmap({ width: 20, height: 40, format: 'gray8', data: new Uint8Array(800).fill(128) });
  await load('grey.png', (await write(grey, 'png')).bytes);
  // sRGB 128 is 21.6% of the light.
  await expect.poll(whiteShare).toBeCloseTo(0.216, 2);
  expect((await statisticsOf(dithered)).colors).toBe(2);
  expect(await dithered.evaluate((canvas: HTMLCanvasElement) => canvas.width / canvas.height)).toBeCloseTo(0.5, 1);

  const serpentine = await pattern();
  await choose('Scan order', 'hilbert');
  await expect.poll(async () => (await pattern()) === serpentine).toBe(false);
  expect(await whiteShare()).toBeCloseTo(0.216, 2);

  await choose('Method', 'None');
  await choose('Pixel format', '16 greys');
  await expect.poll(() => statisticsOf(dithered)).toEqual({ mean: 8 * 17, deviation: 0, colors: 1 });

  await load('notes.png', Buffer.from('not a picture'));
  expect(await page.getByRole('alert').textContent()).toMatch(/^notes.png could not be opened\. \w+/);
});
