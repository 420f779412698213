import { download } from '../download.js';
import { button, checkbox, element, field, section } from '../elements.js';
import { BOOLEANS, JOINS, type AreaRecipe } from './area.js';
import { ORDERS, type Editor } from './editor.js';
import { KEY_HELP } from './keyboard.js';
import { openSketch, saveSketch } from './sketch-file.js';
import { sample, SAMPLE_NAMES } from './sketch.js';

const measure = new Intl.NumberFormat('en', { maximumSignificantDigits: 5 });
const percent = (share: number): string => `${Math.round(share * 100)}%`;
const row = (...children: HTMLElement[]) => element('div', { className: 'row' }, ...children);

/** The side panel: files, edits, what is shown, and the curve's figures. */
export function panel(editor: Editor): HTMLElement {
  const help = KEY_HELP.flatMap(([keys, does]) => [
    element('dt', {}, ...keys.split(' ').map((key) => element('kbd', {}, key))),
    element('dd', {}, does),
  ]);
  const keys = section('Keys', element('dl', { className: 'facts hint' }, ...help));
  keys.className = 'key-help';
  const sections = [
    editSection(editor),
    showSection(editor),
    areaSection(editor),
    factsSection(editor),
    fileSection(editor),
    keys,
  ];
  return element('aside', { className: 'side' }, ...sections);
}

/** Opens a `.graf` file in the editor, or says why not. */
export async function openFile(editor: Editor, file: File): Promise<void> {
  try {
    const { sketch, losses } = await openSketch(file);
    editor.open(sketch, [`Opened ${file.name}.`, ...losses].join(' '));
  } catch (error) {
    editor.fail(`${file.name} could not be opened`, error);
  }
}

function fileSection(editor: Editor): HTMLElement {
  const picker = element('input', { type: 'file', accept: '.graf', hidden: true });
  picker.onchange = () => {
    const file = picker.files?.[0];
    // Otherwise the same file could not be chosen twice.
    picker.value = '';
    if (file) void openFile(editor, file);
  };
  const save = () => download(saveSketch(editor.sketch), `${editor.sketch.name}.graf`);
  return section(
    'File',
    row(
      button('Open .graf…', () => picker.click()),
      button('Save .graf', save, 'primary'),
      picker,
    ),
    element('p', { className: 'hint' }, 'Or start from a sample:'),
    row(...SAMPLE_NAMES.map((name) => button(name, () => editor.open(sample(name))))),
  );
}

function editSection(editor: Editor): HTMLElement {
  const lower = button('Lower order', () => editor.lowerOrder());
  const raise = button('Raise order', () => editor.raiseOrder());
  editor.watch(() => {
    lower.disabled = editor.curve.order <= ORDERS.lowest;
    raise.disabled = editor.curve.order >= ORDERS.highest;
  });
  const place = slider(
    editor,
    'Place',
    (value) => editor.select({ place: value }),
    () => {
      return { min: 0, max: 1, value: editor.selection.place, text: percent(editor.selection.place) };
    },
  );
  const reach = slider(
    editor,
    'Reach',
    (value) => editor.select({ reach: value }),
    () => {
      const value = editor.selection.reach;
      return { min: 0.05, max: 1, value, text: value < 1 ? `±${percent(value)}` : 'All' };
    },
  );
  place.title = 'Where the marked point lies on the curve';
  reach.title = 'How much of the curve a drag may bend';
  return section('Edit', place, reach, row(button('Insert knot', () => editor.insertKnot())), row(lower, raise));
}

function showSection(editor: Editor): HTMLElement {
  const offset = checkbox('Offset', editor.overlays.offset, (on) => editor.show({ offset: on }));
  const distance = slider(
    editor,
    'Distance',
    (value) => editor.show({ offset: true, offsetDistance: value }),
    () => {
      const [max, value] = [editor.offsetLimit, editor.overlays.offsetDistance];
      return { min: -max, max, step: max / 40, value, text: withUnit(editor, value) };
    },
  );
  editor.watch(() => ((offset.control as HTMLInputElement).checked = editor.overlays.offset));
  return section(
    'Show',
    checkbox('Control points', editor.overlays.controls, (controls) => editor.show({ controls })),
    checkbox('Curvature comb', editor.overlays.comb, (comb) => editor.show({ comb })),
    offset,
    distance,
  );
}

function areaSection(editor: Editor): HTMLElement {
  const shown = checkbox('Fill the area', editor.overlays.area, (area) => editor.show({ area }));
  const booleans = ['none', ...Object.keys(BOOLEANS)] as AreaRecipe['boolean'][];
  const boolean = choice('Disc', booleans, (value) => editor.changeRecipe({ boolean: value }));
  const join = choice('Corners', JOINS, (value) => editor.changeRecipe({ join: value }));
  const radius = slider(
    editor,
    'Radius',
    (value) => editor.changeRecipe({ radius: value }),
    () => {
      const [step, value] = [editor.offsetLimit / 20, editor.recipe.radius];
      return { min: step, max: 50 * step, step, value, text: withUnit(editor, value) };
    },
  );
  const growth = slider(
    editor,
    'Grow',
    (value) => editor.changeRecipe({ growth: value }),
    () => {
      const [max, value] = [editor.offsetLimit, editor.recipe.growth];
      return { min: -max, max, step: max / 40, value, text: withUnit(editor, value) };
    },
  );
  editor.watch(() => {
    (shown.control as HTMLInputElement).checked = editor.overlays.area;
    (radius.control as HTMLInputElement).disabled = editor.recipe.boolean === 'none';
  });
  shown.title = 'A straight line closes an open curve';
  boolean.title = 'Combines the area with a disc about the marked point';
  growth.title = 'Offsets the whole area, which may split, merge or vanish';
  return section('Area', shown, boolean, radius, growth, join);
}

function factsSection(editor: Editor): HTMLElement {
  const facts = element('dl', { className: 'facts' });
  editor.watch(() => {
    const { curve, area, sketch } = editor;
    const rows = {
      Length: withUnit(editor, curve.arcLength()),
      Order: `${curve.order} (degree ${curve.degree})`,
      'Control points': String(curve.numberOfPoints),
      Knots: String(curve.numberOfKnots),
      ...(area && {
        Area: withUnit(editor, area.loop.signedArea()) + (sketch.unit ? '²' : ''),
        Parts: String(area.parts.length),
        Holes: String(area.parts.flatMap(({ holes }) => holes).length),
      }),
    };
    facts.replaceChildren(
      ...Object.entries(rows).flatMap(([name, text]) => [element('dt', {}, name), element('dd', {}, text)]),
    );
  });
  return section('Figures', facts);
}

function withUnit(editor: Editor, length: number): string {
  return `${measure.format(length)} ${editor.sketch.unit ?? ''}`.trim();
}

/** A list to choose from, which starts at its first value. */
function choice<T extends string>(label: string, values: readonly T[], onChange: (value: T) => void): HTMLElement {
  const options = values.map((value) => element('option', { value }, value));
  const select = element('select', { onchange: () => onChange(values[select.selectedIndex]) }, ...options);
  return field(label, select);
}

interface SliderState {
  readonly min: number;
  readonly max: number;
  readonly step?: number;
  readonly value: number;
  readonly text: string;
}

function slider(
  editor: Editor,
  label: string,
  onInput: (value: number) => void,
  state: () => SliderState,
): HTMLLabelElement {
  const input = element('input', { type: 'range', ariaLabel: label, oninput: () => onInput(input.valueAsNumber) });
  const readout = element('span', { ariaHidden: 'true' });
  editor.watch(() => {
    const { min, max, step = 0.01, value, text } = state();
    Object.assign(input, { min, max, step, value, ariaValueText: text });
    readout.textContent = text;
  });
  return element('label', { className: 'slider' }, element('span', {}, label), input, readout);
}
