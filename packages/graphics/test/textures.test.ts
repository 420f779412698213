import { PREPARE } from '@grafport/core/internal';
import { prepare } from '@grafport/formats';
import { Point, Rect, Transform } from '@grafport/geometry-2d';
import {
  Bundle,
  Drawing,
  Group,
  ImageGraphic,
  Shape,
  TexturePaint,
  type Graphic,
  type Style,
} from '@grafport/graphics';
import { Bitmap, Color } from '@grafport/imaging';
import { createRegistry } from '@grafport/registry';
import { errorOf } from '@grafport/testing';
import { CheckerTextureMap } from '@grafport/texture';
import { expect, test, vi } from 'vitest';

const checker = new CheckerTextureMap();
const box = new Rect(10, 20, 50, 40);

function stylesOf(graphic: Graphic): Style[] {
  const styles: Style[] = [];
  graphic.draw({ drawShape: (_geometry, style) => styles.push(style) });
  return styles;
}

test('a texture map, with or without a transform, stands for a paint', () => {
  const transform = Transform.scaling(3);
  const bundle = new Bundle({ fill: checker, pen: { paint: { texture: checker, transform } } });
  const spelledOut = { fill: new TexturePaint(checker), pen: { paint: new TexturePaint(checker, transform) } };
  expect(bundle.equals(new Bundle(spelledOut))).toBe(true);
  expect(bundle.equals(new Bundle({ ...spelledOut, pen: { paint: checker } }))).toBe(false);
  const image = new Bitmap({ width: 1, height: 1 });
  expect(errorOf(() => new Bundle({ fill: image as never })).message).toMatch(/ImageTextureMap/);
});

test('a paint of a map that is no Collectible compares by identity, and says that it cannot stream', () => {
  const map = { sample: () => Color.WHITE };
  expect(new Shape(box, { fill: map }).equals(new Shape(box, { fill: map }))).toBe(true);
  expect(new Shape(box, { fill: map }).equals(new Shape(box, { fill: { ...map } }))).toBe(false);
  expect(errorOf(() => new TexturePaint(map).toState()).code).toBe('unsupported');
});

test('a shape takes its paints along', () => {
  const { bundle } = new Shape(box, { fill: checker, pen: { paint: checker, width: 2 } }).rotateBy(90);
  for (const paint of [bundle.fill, bundle.pen?.paint]) {
    expect((paint as TexturePaint).transform?.transformPoint([1, 0])).toEqual(new Point(-20, 50));
  }
  expect(bundle.pen?.width).toBe(2);
});

test('sampling is inherited, and is anisotropic by default', () => {
  const group = new Group([new Shape(box), new Shape(box, { sampling: 'nearest' })], {
    bundle: { sampling: 'bilinear' },
  });
  const styles = stylesOf(new Group([group, new Shape(box)]));
  expect(styles.map(({ sampling }) => sampling)).toEqual(['bilinear', 'nearest', 'anisotropic']);
  expect(errorOf(() => new Bundle({ sampling: 'cubic' as never })).code).toBe('invalid-argument');
});

test('an image has its upright size in points, takes no pen, and is no line work', () => {
  const image = new Bitmap({ width: 300, height: 50, resolution: [300, 100], orientation: 'rotate-90' });
  const graphic = new ImageGraphic(image, { origin: [1, 2] });
  image.fill('red');
  expect(graphic.image.pixel(0, 0)).toEqual(Color.TRANSPARENT);
  expect(graphic.geometricBounds()).toEqual(new Rect(1, 2, 37, 74));
  expect(graphic.scaleBy(2).looseFitBounds()).toEqual(new Rect(2, 4, 74, 148));
  const root = new Group([graphic], { bundle: { fill: 'red', pen: { width: 5 }, opacity: 0.5 } });
  expect(stylesOf(root)).toMatchObject([{ fill: expect.any(TexturePaint) as unknown, pen: null, opacity: 0.5 }]);
  expect([...new Drawing({ root }).curves()]).toEqual([]);
});

test('preparing a drawing prepares each texture once, however often it is used', async () => {
  const [onShape, onLayer] = [0, 1].map(() => ({ sample: () => Color.WHITE, [PREPARE]: vi.fn() }));
  let root = new Group([new Shape(box, { pen: { paint: onShape } })]);
  for (let i = 0; i < 40; i++) root = new Group([root, root]);
  await prepare(new Drawing({ root, layers: [{ name: 'a', bundle: { fill: onLayer } }] }), {
    registry: createRegistry(),
  });
  expect([onShape[PREPARE].mock.calls.length, onLayer[PREPARE].mock.calls.length]).toEqual([1, 1]);
});
