import { createDefaultRegistry, scanOrders, type Bitmap, type Dither, type Grid, type PixelFormatId } from 'grafport';
import { button, element } from '../elements.js';
import { choice, demo, figure, labelled } from './layout.js';
import { generatedPicture, pictureFromFile, type Picture } from './pictures.js';
import { PixelView } from './pixel-view.js';

const METHODS: Record<Dither, string> = { 'floyd-steinberg': 'Floyd–Steinberg', ordered: 'Ordered', none: 'None' };

const TARGETS: Record<string, { format: PixelFormatId; colorTable?: string[] }> = {
  'Black and white': { format: 'gray1' },
  '16 greys': { format: 'gray4' },
  'Black, white, red': { format: 'indexed8', colorTable: ['black', 'white', 'red'] },
  '8 colours': {
    format: 'indexed8',
    colorTable: ['black', 'white', 'red', 'lime', 'blue', 'cyan', 'magenta', 'yellow'],
  },
  '256 colours': { format: 'indexed8' },
};

/** A picture beside its dithered copy, with a choice of method, scan order and pixel format. */
export function ditheringDemo(): HTMLElement {
  let picture: Picture = generatedPicture;
  let made: { picture: Picture; room: Grid; bitmap: Bitmap } | undefined;

  function source(room: Grid): Bitmap {
    if (made?.picture !== picture || made.room.width !== room.width || made.room.height !== room.height) {
      made = { picture, room, bitmap: picture(room) };
    }
    return made.bitmap;
  }

  const original = new PixelView('Original picture', source);
  const dithered = new PixelView('Dithered picture', (room) => {
    const { format, colorTable } = TARGETS[target.value];
    return source(room).convert(format, { dither: method.value as Dither, scanOrder: order.value, colorTable });
  });
  const sourceName = element('span');
  const settings = element('span');
  const status = element('p', { role: 'alert' });

  function say(text: string, className: 'hint' | 'error'): void {
    Object.assign(status, { textContent: text, className, hidden: text === '' });
  }

  function update(): void {
    order.disabled = method.value !== 'floyd-steinberg';
    const words = [
      TARGETS[target.value].format,
      METHODS[method.value as Dither],
      ...(order.disabled ? [] : [order.value]),
    ];
    settings.textContent = ` ${words.join(' · ')}`;
    dithered.refresh();
  }

  function use(next: Picture, name: string): void {
    picture = next;
    sourceName.textContent = ` ${name}`;
    reset.hidden = next === generatedPicture;
    say('', 'hint');
    original.refresh();
    update();
  }

  let latest: File | undefined;
  async function open(file: File | undefined): Promise<void> {
    if (!file) return;
    latest = file;
    try {
      const { picture: next, warnings } = await pictureFromFile(file);
      if (file !== latest) return;
      use(next, file.name);
      say(warnings.map(({ message }) => `${message}.`).join(' '), 'hint');
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      if (file === latest) say(`${file.name} could not be opened. ${cause}.`, 'error');
    }
  }

  const orderIds = createDefaultRegistry()
    .list(scanOrders)
    .map(({ id }) => id);
  const method = choice(Object.entries(METHODS), 'floyd-steinberg', update);
  const order = choice(
    orderIds.map((id) => [id, id]),
    'serpentine',
    update,
  );
  const target = choice(
    Object.keys(TARGETS).map((name) => [name, name]),
    'Black and white',
    update,
  );
  const picker = element('input', { type: 'file', hidden: true });
  picker.onchange = () => {
    void open(picker.files?.[0]);
    // Otherwise the same file could not be chosen twice.
    picker.value = '';
  };
  const choose = button('Open a picture…', () => picker.click());
  const reset = button('Use the sample', () => {
    use(generatedPicture, 'A generated picture');
    choose.focus();
  });
  use(generatedPicture, 'A generated picture');

  const section = demo(
    'Dithering',
    'A few colours stand for many, and keep the picture’s brightness in linear light. The scan order sets the grain.',
    [
      labelled('Method', method),
      labelled('Scan order', order),
      labelled('Pixel format', target),
      choose,
      reset,
      picker,
    ],
    status,
    element(
      'div',
      { className: 'pictures' },
      figure(dithered.frame, element('strong', {}, 'Dithered'), settings),
      figure(original.frame, element('strong', {}, 'Original'), sourceName),
    ),
  );
  section.addEventListener('dragover', (event) => event.preventDefault());
  section.addEventListener('drop', (event) => {
    event.preventDefault();
    void open(event.dataTransfer?.files[0]);
  });
  return section;
}
