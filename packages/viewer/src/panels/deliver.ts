import { html } from '../dom.js';

/** Some browsers fetch an address only after asking where to save. */
const ADDRESS_LIFE = 60_000;

export function save(bytes: Uint8Array, name: string): void {
  const href = URL.createObjectURL(new Blob([bytes as BlobPart], { type: 'application/octet-stream' }));
  html('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), ADDRESS_LIFE);
}

/**
 * A hidden frame that prints an SVG at its own size, once the frame is in the page. A PDF would do as well, but phones
 * cannot show one in a frame, and headless Chromium crashes when it prints one.
 */
export function printFrame(svg: Uint8Array): HTMLIFrameElement {
  const rootTag = /<svg\b[^>]*>/.exec(new TextDecoder().decode(svg.subarray(0, 4096)))?.[0] ?? '';
  const [width, height] = [/ width="([\d.]+)([a-z]*)"/, / height="([\d.]+)([a-z]*)"/].map((pattern) => {
    const [, number, unit] = pattern.exec(rootTag) ?? [];
    return number + (unit || 'px');
  });
  const frame = html('iframe', { className: 'print', title: 'Page to print', tabIndex: -1, ariaHidden: 'true' });
  frame.onload = () => {
    const view = frame.contentWindow as typeof window;
    frame.onload = null;
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(`@page { size: ${width} ${height}; margin: 0 }
      img { position: fixed; inset: 0; width: ${width}; height: ${height} }`);
    view.document.adoptedStyleSheets = [sheet];
    const src = URL.createObjectURL(new Blob([svg as BlobPart], { type: 'image/svg+xml' }));
    view.document.body.append(html('img', { src, onload: () => view.print() }));
    setTimeout(() => URL.revokeObjectURL(src), ADDRESS_LIFE);
  };
  return frame;
}
