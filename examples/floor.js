// Draws a checkerboard floor with each kind of sampling, for docs/textures.md.
//
//   npm run build && node examples/floor.js docs/images
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Bitmap, ImagePort, ImageTextureMap, Rect, Shape, Transform, write } from 'grafport';

const [WIDTH, HEIGHT, HORIZON] = [200, 150, 20];
const folder = process.argv[2] ?? '.';

// Two cells each way, of 64 texels each.
const data = Uint8Array.from({ length: 128 * 128 }, (_, i) => (((i >> 6) ^ (i >> 13)) & 1) * 255);
const texture = new ImageTextureMap(new Bitmap({ width: 128, height: 128, format: 'gray8', data }), { wrap: 'repeat' });

// A pixel shows the floor at u = (x - WIDTH / 2) / (y - HORIZON) and v = WIDTH / (y - HORIZON).
const pixelToFloor = new Transform([1, 0, -WIDTH / 2, 0, 0, WIDTH, 0, 1, -HORIZON]);
const transform = pixelToFloor.invert().multiply(Transform.rotation(12)).multiply(Transform.scaling(0.5));

await mkdir(folder, { recursive: true });
for (const sampling of ['nearest', 'bilinear', 'trilinear', 'anisotropic']) {
  const picture = new Bitmap({ width: WIDTH, height: HEIGHT, format: 'gray8' });
  picture.fill('#eee');
  new Shape(new Rect(0, 0, WIDTH, HEIGHT), { fill: { texture, transform }, sampling }).draw(new ImagePort(picture));
  await writeFile(join(folder, `floor-${sampling}.png`), (await write(picture, 'png')).bytes);
}
