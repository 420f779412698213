import { Drawing, Line, Shape, write } from 'grafport';
import { expect, test } from 'vitest';

test('a billion dashes are a warned simplification, and ten are not', async () => {
  const warningsWith = async (length) => {
    const root = new Shape(new Line([0, 0], [100, 0]), { pen: { width: 2, dash: [length, length] } });
    return (await write(new Drawing({ root, unit: 'mm' }), 'png', { options: { width: 200 } })).warnings;
  };
  expect(await warningsWith(5e-8)).toEqual([{ message: expect.stringMatching(/mean tone/), count: 1 }]);
  expect(await warningsWith(5)).toEqual([]);
});
