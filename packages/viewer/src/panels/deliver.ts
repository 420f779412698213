import { html } from '../dom.js';

/** Some browsers fetch an address only after asking where to save. */
const ADDRESS_LIFE = 60_000;

export function save(bytes: Uint8Array, name: string): void {
  const href = URL.createObjectURL(new Blob([bytes as BlobPart], { type: 'application/octet-stream' }));
  html('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), ADDRESS_LIFE);
}

/** A hidden frame that opens the browser's print dialog for a PDF, once it is in the page. */
export function printFrame(pdf: Uint8Array): HTMLIFrameElement {
  const src = URL.createObjectURL(new Blob([pdf as BlobPart], { type: 'application/pdf' }));
  const frame = html('iframe', { src, className: 'print', title: 'Pages to print', tabIndex: -1 });
  frame.addEventListener('load', () => frame.contentWindow?.print(), { once: true });
  setTimeout(() => URL.revokeObjectURL(src), ADDRESS_LIFE);
  return frame;
}
