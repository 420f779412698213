import { button, element } from '../elements.js';

/** A button that asks for a file. Any file may be chosen, since its content decides the format. */
export function fileChooser(onFile: (file: File) => void): HTMLElement {
  const input = element('input', { type: 'file', hidden: true });
  input.onchange = () => {
    if (input.files?.[0]) onFile(input.files[0]);
    // Lets the same file be chosen again after it has changed.
    input.value = '';
  };
  return element(
    'div',
    { className: 'row' },
    button('Open file…', () => input.click(), 'primary'),
    input,
    element('span', { className: 'hint' }, 'or drop one here'),
  );
}

/** Takes a file that is dropped on `target`, which has the class `dropping` while one is over it. */
export function acceptDrops(target: HTMLElement, onFile: (file: File) => void): void {
  target.addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    target.classList.add('dropping');
  });
  target.addEventListener('dragleave', () => target.classList.remove('dropping'));
  target.addEventListener('drop', (event) => {
    target.classList.remove('dropping');
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    onFile(file);
  });
}
