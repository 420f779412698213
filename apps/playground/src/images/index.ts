import { element } from '../elements.js';
import { ditheringDemo } from './dithering.js';
import { floorDemo } from './floor.js';
import './images.css';
import { scanOrderDemo } from './scan-orders.js';

/** Builds the images page inside `root`. */
export function mount(root: HTMLElement): void {
  root.append(element('div', { className: 'images-page' }, scanOrderDemo(), ditheringDemo(), floorDemo()));
}
