import { Bitmap, ImagePort, ImageTextureMap, Rect, Shape, Transform, type Grid, type Sampling } from 'grafport';
import { element } from '../elements.js';
import { demo, figure, labelled } from './layout.js';
import { PixelView } from './pixel-view.js';

const SAMPLINGS: Record<Sampling, [name: string, about: string]> = {
  nearest: ['Nearest', 'One texel a pixel: jagged nearby, noise far away.'],
  bilinear: ['Bilinear', 'Four texels: smoother edges, the same noise.'],
  trilinear: ['Trilinear', 'A square from the MIP map: calm, but it blurs early.'],
  anisotropic: ['Anisotropic', 'The pixel’s true footprint: sharp and calm.'],
};
const SKY = '#dce8f7';
/** The share of the picture's height that is sky. */
const HORIZON = 0.15;

/** A checkerboard floor in perspective, under each kind of sampling. */
export function floorDemo(): HTMLElement {
  // Two cells each way, of 64 texels each.
  const data = Uint8Array.from({ length: 128 * 128 }, (_, i) => (((i >> 6) ^ (i >> 13)) & 1) * 255);
  const texture = new ImageTextureMap(new Bitmap({ width: 128, height: 128, format: 'gray8', data }), {
    wrap: 'repeat',
  });
  const oninput = () => views.forEach((view) => view.refresh());
  const turn = element('input', { type: 'range', min: '0', max: '90', value: '12', oninput });
  const tileSize = element('input', { type: 'range', min: '10', max: '100', value: '50', oninput });

  function paint({ width, height }: Grid, sampling: Sampling): Bitmap {
    // A pixel shows the floor at u = (x - width / 2) / (y - horizon) and v = width / (y - horizon).
    const pixelToFloor = new Transform([1, 0, -width / 2, 0, 0, width, 0, 1, -HORIZON * height]);
    const transform = pixelToFloor
      .invert()
      .multiply(Transform.rotation(turn.valueAsNumber))
      .multiply(Transform.scaling(tileSize.valueAsNumber / 100));
    const picture = new Bitmap({ width, height });
    picture.fill(SKY);
    new Shape(new Rect(0, 0, width, height), { fill: { texture, transform }, sampling }).draw(new ImagePort(picture));
    return picture;
  }

  const samplings = Object.keys(SAMPLINGS) as Sampling[];
  const views = samplings.map((sampling) => new PixelView(`Floor, ${sampling}`, (room) => paint(room, sampling)));
  const figures = samplings.map((sampling, i) => {
    const [name, about] = SAMPLINGS[sampling];
    return figure(views[i].frame, element('strong', {}, name), ` ${about}`);
  });
  return demo(
    'Texture sampling',
    'Towards the horizon, one pixel covers a long, thin strip of the floor. Each kind of sampling reads it differently.',
    [labelled('Turn', turn), labelled('Tile size', tileSize)],
    element('div', { className: 'pictures floors' }, ...figures),
  );
}
