import { Curve, CurveBuilder } from '@grafport/curves';
import { Rect } from '@grafport/geometry-2d';
import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { descriptions, expectNear, traced } from './fixtures.js';

test('makes a closed slot from lines and bulges', () => {
  const [slot] = new CurveBuilder().moveTo(20, 0).bulgeTo(20, 6, 1).lineTo(0, 6).bulgeTo(0, 0, 1).closePath().curves();
  expect([slot.order, slot.closed]).toEqual([3, true]);
  expect(slot.arcLength()).toBeCloseTo(40 + 6 * Math.PI, 12);
  expectNear(slot.bounds().topLeft, [-3, 0]);
  expectNear(slot.bounds().bottomRight, [23, 6]);
});

test('makes a curve for each subpath that has a piece or is closed', () => {
  const builder = new CurveBuilder().moveTo(9, 9).moveTo(1, 1).lineTo(2, 1).closePath().closePath().lineTo(1, 5);
  expect(builder.moveTo(7, 7).closePath().curves().map(traced)).toEqual([
    [['move', 1, 1], ['line', 2, 1], ['line', 1, 1], ['close']],
    [
      ['move', 1, 1],
      ['line', 1, 5],
    ],
    [['move', 7, 7], ['line', 7, 7], ['close']],
  ]);
});

test('rebuilds whatever is traced into it', () => {
  fc.assert(
    fc.property(descriptions({ dimensions: [2], offsets: [0] }), (init) => {
      const curve = new Curve(init);
      const builder = new CurveBuilder();
      curve.trace(builder);
      const copies = builder.curves();
      expect(copies.reduce((sum, copy) => sum + copy.arcLength(), 0)).toBeCloseTo(curve.arcLength(), 7);
      expectNear(copies[0].evaluate(0), curve.evaluate(curve.minParameter), 1e-9);
    }),
  );
});

test('refuses bad commands, and is unharmed by them', () => {
  expect(errorOf(() => new CurveBuilder().lineTo(1, 1)).message).toContain('moveTo');
  const builder = new CurveBuilder().moveTo(0, 0);
  expect(errorOf(() => builder.lineTo(1, NaN)).message).toContain('y must be');
  expect(errorOf(() => builder.conicTo(1, 1, 2, 0, 0)).message).toContain('weight');
  expect(errorOf(() => builder.bezierTo([0, 0, 1, 1, 1, 1], 3)).message).toContain('controls[6]');
  expect(builder.lineTo(1, 2).curves()[0].bounds()).toEqual(new Rect(0, 0, 1, 2));
});
