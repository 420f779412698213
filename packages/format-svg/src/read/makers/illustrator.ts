import type { Document, Element } from '../xml/element.js';

/** What Illustrator calls a new layer, in its more common languages. */
const NEW_LAYER =
  /^(Layer|Ebene|Calque|Capa|Livello|Camada|Laag|Lager|Warstwa|Vrstva|Слой|图层|圖層|レイヤー|레이어) \d+$/;
/** The ids that Illustrator, or Inkscape after it, gives to groups that nobody has named. */
const MADE_UP_ID = /^((XMLID|SVGID)_\d+_.*|g\d+)$/;

/** "Save As" leaves a comment or a namespace. "Export As" may leave only the names of layers, in `data-name`. */
export function isFromIllustrator({ root, generator }: Document): boolean {
  if (generator !== undefined) return /Adobe Illustrator/i.test(generator);
  if (root.attributes.get('xmlns:i')?.includes('ns.adobe.com/AdobeIllustrator')) return true;
  return [root, ...topGroupsOf(root)].some(({ attributes }) => NEW_LAYER.test(attributes.get('data-name') ?? ''));
}

/** The top-level groups of a file from Illustrator, each with the name of its layer. */
export function illustratorLayers(document: Document): Map<Element, string> {
  const layers = new Map<Element, string>();
  if (!isFromIllustrator(document)) return layers;
  const groups = topGroupsOf(document.root);
  // "Export As" adds `data-name` wherever the id differs from the name.
  const isExported = [document.root, ...groups].some(({ attributes }) => attributes.has('data-name'));
  for (const group of groups) {
    const id = group.attributes.get('id') ?? '';
    const name = group.attributes.get('data-name') ?? (MADE_UP_ID.test(id) ? '' : nameIn(id, isExported));
    if (name !== '') layers.set(group, name);
  }
  return layers;
}

/** A file that keeps Illustrator's editing data has its artwork in a `switch`, in one more group. */
function topGroupsOf(root: Element): Element[] {
  const groupsIn = ({ children }: Element) => children.filter(({ name }) => name === 'g');
  return root.children.flatMap((child) => {
    if (child.name === 'switch') return groupsIn(child).flatMap(groupsIn);
    return child.name === 'g' ? [child] : [];
  });
}

/** `_x31_` is a character's code, another underscore a space, and an ending such as `_1_` tells equal names apart. */
function nameIn(id: string, keepsUnderscores: boolean): string {
  return id.replace(/_x([\dA-F]{2,4})_|(_\d+_$)|_/g, (match, code: string | undefined, ending: string | undefined) => {
    if (code) return String.fromCharCode(parseInt(code, 16));
    if (ending) return '';
    return keepsUnderscores ? match : ' ';
  });
}
