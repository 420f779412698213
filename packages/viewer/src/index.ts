import { ViewerElement } from './element.js';
import type { GrafportViewer } from './types.js';

export type { GrafportViewer } from './types.js';

declare global {
  interface HTMLElementTagNameMap {
    'grafport-viewer': GrafportViewer;
  }
}

// A server has no registry of elements, and a page may load this script twice.
if (typeof customElements !== 'undefined' && !customElements.get('grafport-viewer')) {
  customElements.define('grafport-viewer', ViewerElement);
}
