import { Point } from 'grafport';
import type { Editor } from './editor.js';
import { GRIPS, type GripName, type Selection } from './grips.js';
import { rangeOf } from './sketch.js';
import type { Stage } from './stage.js';

/** How near, in pixels, a pointer must be to take hold. */
const GRASP = { mouse: 10, finger: 24 };
/** A handle wins over the curve unless it is this many pixels farther away. */
const HANDLE_BONUS = 9;
/** A press that moves fewer pixels than this only selects. */
const SLACK = 3;

interface Target {
  readonly grip: GripName;
  readonly select: Partial<Selection>;
  readonly distance: number;
}

/** Lets a mouse, pen or finger drag the curve and its handles, and pan and zoom the view. */
export function followPointers(editor: Editor, stage: Stage): void {
  const { svg } = stage;
  const pointers = new Map<number, Point>();
  let onMove: ((from: Point, to: Point, id: number) => void) | undefined;

  function pixelOf(event: MouseEvent): Point {
    const { left, top } = svg.getBoundingClientRect();
    return new Point(event.clientX - left, event.clientY - top);
  }

  function targetAt(pixel: Point, grasp: number): Target | undefined {
    const shown = editor.curve.transformBy(stage.view);
    const u = shown.nearestParametric(pixel);
    const place = (u - shown.minParameter) / rangeOf(shown);
    const target = (grip: GripName, at: Point, select = {}) => ({ grip, select, distance: pixel.distanceTo(at) });
    const controls = editor.overlays.controls ? [...shown.points()] : [];
    const handles = [
      ...(['point', 'tangent', 'backTangent'] as const).map((grip) => target(grip, stage.pixelOf(grip))),
      ...controls.map((point, control) => target('control', point, { control })),
    ];
    const handle = handles.reduce((best, next) => (next.distance < best.distance ? next : best));
    const onCurve = target('point', shown.evaluate(u), { place });
    const candidates = handle.distance <= onCurve.distance + HANDLE_BONUS ? [handle, onCurve] : [onCurve];
    return candidates.find(({ distance }) => distance <= grasp);
  }

  function dragFrom(start: Point, { grip, select }: Target): typeof onMove {
    editor.select(select);
    stage.handles[grip === 'backTangent' ? 'tangent' : grip].focus({ preventScroll: true });
    // Each move bends the curve as it was at the start, so that going back leaves no trace.
    const { curve, selection } = editor;
    const handOffset = stage.pixelOf(grip).subtract(start);
    const gesture = {};
    let hasMoved = false;
    return (_from, to) => {
      hasMoved ||= to.distanceTo(start) >= SLACK;
      const place = stage.view.invert().transformPoint(to.add(handOffset));
      if (hasMoved) editor.edit(() => GRIPS[grip].moved(curve, selection, place), gesture);
    };
  }

  function panOrPinch(from: Point, to: Point, id: number): void {
    const other = [...pointers].find(([otherId]) => otherId !== id)?.[1];
    stage.pan(to.subtract(from).divide(pointers.size));
    if (other) stage.zoom((to.distanceTo(other) + 1) / (from.distanceTo(other) + 1), to.interpolate(other, 0.5));
  }

  svg.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    const pixel = pixelOf(event);
    svg.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pixel);
    svg.focus({ preventScroll: true });
    const target = pointers.size === 1 && targetAt(pixel, event.pointerType === 'touch' ? GRASP.finger : GRASP.mouse);
    onMove = target ? dragFrom(pixel, target) : panOrPinch;
  });
  // The focus stays on the handle that was grasped, which need not be the element under the pointer.
  svg.addEventListener('mousedown', (event) => event.preventDefault());
  svg.addEventListener('pointermove', (event) => {
    const [from, to] = [pointers.get(event.pointerId), pixelOf(event)];
    if (!from) return void svg.classList.toggle('can-grasp', targetAt(to, GRASP.mouse) !== undefined);
    pointers.set(event.pointerId, to);
    onMove?.(from, to, event.pointerId);
  });
  for (const type of ['pointerup', 'pointercancel'] as const) {
    svg.addEventListener(type, (event) => pointers.delete(event.pointerId));
  }
  svg.addEventListener('dblclick', (event) => {
    if (targetAt(pixelOf(event), GRASP.mouse)?.grip === 'point') editor.insertKnot();
  });
  svg.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      stage.zoom(Math.exp(-pixels / 500), pixelOf(event));
    },
    { passive: false },
  );
}
