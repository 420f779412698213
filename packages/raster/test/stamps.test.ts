import { CurveBuilder, Loop } from '@grafport/curves';
import { Transform } from '@grafport/geometry-2d';
import { Group } from '@grafport/graphics';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { difference, filled, picture } from './pictures.js';

const builder = new CurveBuilder().moveTo(0, 0).cubicTo(2, 0, 1.5, 1.2, 0, 1).closePath();
const letter = new Loop(builder.moveTo(0.2, 0.3).lineTo(0.3, 0.8).lineTo(0.9, 0.5).closePath().curves(), 'even-odd');
const away = Transform.translation(1000, 0);

test('a small loop that is used again is filled like one that lies far from its origin', () => {
  const place = fc.integer({ min: -200, max: 700 }).map((tenths) => tenths / 10);
  const use = fc.tuple(place, place, fc.constantFrom(3, 11, 30, 70), fc.constantFrom(0, 30, 90));
  fc.assert(
    fc.property(fc.array(use, { minLength: 1, maxLength: 12 }), (uses) => {
      const transforms = uses.map(([x, y, size, angle]) =>
        Transform.translation(x, y).multiply(Transform.rotation(angle)).multiply(Transform.scaling(size)),
      );
      const near = transforms.map((transform) => new Group([filled(letter)], { transform }));
      const far = transforms.map(
        (transform) =>
          new Group([filled(letter.transformBy(away))], {
            transform: transform.multiply(Transform.translation(-1000, 0)),
          }),
      );
      expect(difference(picture(new Group(near)), picture(new Group(far)))).toBeLessThanOrEqual(2);
    }),
  );
});
