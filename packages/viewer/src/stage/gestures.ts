import type { Spot } from '../view.js';

/** What the mouse, fingers and keys can ask for. Without a spot, the middle of the stage is meant. */
export interface Commands {
  pan(dx: number, dy: number): void;
  zoom(factor: number, spot?: Spot): void;
  fit(): void;
  point(reach: number, spot?: Spot): void;
  hover(reach: number, spot?: Spot): void;
  cancel(): void;
}

/** A press that strays no further than this many CSS pixels is a click. */
const CLICK_SLOP = 5;
const REACH = { mouse: 8, touch: 16, keyboard: 24 };
/** Pixels to a wheel event's unit, by its `deltaMode`. */
const WHEEL_UNITS = [1, 32, 400];

/** Turns dragging, pinching, the wheel and keys on `target` into commands. */
export function listenForGestures(target: HTMLElement, commands: Commands): void {
  const pointers = new Map<number, Spot>();
  let clickStart: Spot | undefined;

  function spotOf({ clientX, clientY }: MouseEvent): Spot {
    const { left, top } = target.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  target.addEventListener('pointerdown', (event) => {
    if (event.button > 1) return;
    target.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, spotOf(event));
    clickStart = pointers.size === 1 && event.button === 0 ? spotOf(event) : undefined;
  });
  target.addEventListener('pointermove', (event) => {
    const [from, to] = [pointers.get(event.pointerId), spotOf(event)];
    if (!from) return commands.hover(REACH.mouse, to);
    if (clickStart && distance(clickStart, to) <= CLICK_SLOP) return;
    clickStart = undefined;
    pointers.set(event.pointerId, to);
    const other = [...pointers.values()].find((spot) => spot !== to);
    if (!other) return commands.pan(to.x - from.x, to.y - from.y);
    commands.pan((to.x - from.x) / 2, (to.y - from.y) / 2);
    const middle = { x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 };
    commands.zoom(Math.max(distance(to, other), 1) / Math.max(distance(from, other), 1), middle);
  });
  target.addEventListener('pointerup', (event) => {
    if (clickStart) commands.point(event.pointerType === 'touch' ? REACH.touch : REACH.mouse, clickStart);
  });
  target.addEventListener('lostpointercapture', (event) => {
    pointers.delete(event.pointerId);
    clickStart = undefined;
  });
  target.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      // A pinch on a touchpad arrives as small steps with Ctrl held.
      const pixelsToDouble = event.ctrlKey ? 100 : 400;
      commands.zoom(2 ** ((-event.deltaY * WHEEL_UNITS[event.deltaMode]) / pixelsToDouble), spotOf(event));
    },
    { passive: false },
  );
  target.addEventListener('keydown', (event) => {
    const action = keyActions(commands, event.shiftKey ? 8 : 40)[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
    commands.hover(REACH.keyboard);
  });
}

function keyActions(commands: Commands, step: number): Record<string, (() => void) | undefined> {
  return {
    ArrowLeft: () => commands.pan(step, 0),
    ArrowRight: () => commands.pan(-step, 0),
    ArrowUp: () => commands.pan(0, step),
    ArrowDown: () => commands.pan(0, -step),
    '+': () => commands.zoom(Math.SQRT2),
    '=': () => commands.zoom(Math.SQRT2),
    '-': () => commands.zoom(Math.SQRT1_2),
    '0': () => commands.fit(),
    Enter: () => commands.point(REACH.keyboard),
    Escape: () => commands.cancel(),
  };
}

function distance(a: Spot, b: Spot): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
