import { Point } from 'grafport';
import type { Editor } from './editor.js';
import { GRIPS, type GripName } from './grips.js';
import type { Stage } from './stage.js';

/** The keys, as the side panel explains them. */
export const KEY_HELP = [
  ['Tab', 'Next kind of handle'],
  ['← ↑ → ↓', 'Move it; farther with Shift'],
  [', .', 'Previous or next point'],
  ['K', 'Insert a knot'],
  ['+ −', 'Raise or lower the order'],
  ['Ctrl+Z', 'Undo; redo with Shift'],
] as const;

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: new Point(-1, 0),
  ArrowRight: new Point(1, 0),
  ArrowUp: new Point(0, -1),
  ArrowDown: new Point(0, 1),
};
const STEPS_ALONG: Partial<Record<string, number>> = { ',': -1, '.': 1, PageUp: -1, PageDown: 1 };
/** In pixels. */
const NUDGE = { plain: 2, shifted: 20 };
const PLACE_STEP = 0.02;

/** Lets the keyboard move the handle that has the focus, and give commands while `root` is shown. */
export function followKeys(editor: Editor, stage: Stage, root: HTMLElement): void {
  let gesture = {};

  function onHandleKey(grip: GripName, event: KeyboardEvent): void {
    const [arrow, step] = [ARROWS[event.key], STEPS_ALONG[event.key]];
    if ((!arrow && !step) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    const { curve, selection } = editor;
    if (arrow) {
      // A key that is held down is one step to undo.
      if (!event.repeat) gesture = {};
      const pixel = stage.pixelOf(grip).add(arrow.multiply(event.shiftKey ? NUDGE.shifted : NUDGE.plain));
      editor.edit(() => GRIPS[grip].moved(curve, selection, stage.view.invert().transformPoint(pixel)), gesture);
    } else if (step && grip === 'control') {
      editor.select({ control: selection.control + step });
    } else if (step) {
      editor.select({ place: (Math.round(selection.place / PLACE_STEP) + step) * PLACE_STEP });
    }
  }

  function commandFor({ key, ctrlKey, metaKey, altKey, shiftKey, target }: KeyboardEvent): (() => void) | undefined {
    const letter = key.toLowerCase();
    if (altKey) return undefined;
    if (ctrlKey || metaKey) {
      if (letter === 'y' || (letter === 'z' && shiftKey)) return () => editor.redo();
      return letter === 'z' ? () => editor.undo() : undefined;
    }
    if (!(target instanceof Node && stage.svg.contains(target))) return undefined;
    if (letter === 'k') return () => editor.insertKnot();
    if (key === '+' || key === '=') return () => editor.raiseOrder();
    return key === '-' ? () => editor.lowerOrder() : undefined;
  }

  for (const grip of Object.keys(stage.handles) as GripName[]) {
    stage.handles[grip].addEventListener('keydown', (event) => onHandleKey(grip, event));
  }
  // On the document, since a button that has just disabled itself gives the focus up.
  document.addEventListener('keydown', (event) => {
    const command = root.hidden ? undefined : commandFor(event);
    if (!command) return;
    event.preventDefault();
    command();
  });
}
