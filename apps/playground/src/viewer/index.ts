import '@grafport/viewer';
import example from '../../../../examples/bracket.dxf?raw';
import { element } from '../elements.js';
import { CuttingForm } from './cutting-form.js';
import { acceptDrops, fileChooser } from './file-input.js';
import './viewer.css';

/** Builds the page around `<grafport-viewer>` inside `root`, and opens the example. */
export function mount(root: HTMLElement): void {
  const viewer = element('grafport-viewer', { controls: true });
  const name = element('h3');
  const cutting = new CuttingForm(viewer);

  function open(file: File): void {
    cutting.stop();
    viewer.open(file).then(
      () => {
        name.textContent = file.name;
        cutting.setFile(file);
      },
      // The viewer says what went wrong.
      () => undefined,
    );
  }

  const bar = element('div', { className: 'row bar' }, fileChooser(open), name, cutting.toggle);
  const page = element('div', { className: 'viewer' }, bar, cutting.element, viewer);
  acceptDrops(page, open);
  root.append(page);
  open(new File([example], 'bracket.dxf'));
}
