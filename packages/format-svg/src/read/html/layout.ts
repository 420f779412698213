// The part of CSS's layout that diagram tools rely on: blocks with collapsing margins, boxes that shrink to fit their
// content, and flex boxes of one line. Each box is measured once, and laid out once.
import type { Faces } from '../text/faces.js';
import { Box } from './boxes.js';
import { layOutLines, linesOf, outerHeightOf, outerWidthOf } from './lines.js';
import { Paragraph } from './paragraph.js';
import type { Laid, Part } from './parts.js';

type Content = Pick<Laid, 'height' | 'baseline' | 'parts'> & { readonly top?: number; readonly bottom?: number };

/** The width and the height of what holds a box. The height is NaN where it follows from the content. */
type Room = readonly [width: number, height: number];

export class Layout {
  /** False if a font has yet to be loaded. */
  isReady = true;
  readonly #flows = new Map<Box, (Box | Paragraph)[]>();
  readonly #markers = new Map<Box, Paragraph>();
  /** For each box, the least and the greatest width that its content can use. */
  readonly #ranges = new Map<Box, number[]>();

  constructor(
    private readonly root: Box,
    private readonly faces: Faces,
  ) {
    this.#gather(root);
  }

  layOut(width: number, height: number): Laid {
    const none = [0, 0, 0, 0];
    return {
      ...this.#stack(this.root, [width, height], false),
      box: this.root,
      width,
      height,
      margins: none,
      insets: none,
    };
  }

  /** Sorts a box's content into blocks and paragraphs. */
  #gather(box: Box): void {
    const flow: (Box | Paragraph)[] = [];
    let inline: (Box | string)[] = [];
    const paragraphOf = (content: readonly (Box | string)[]) => {
      const paragraph = new Paragraph(box, content, this.faces);
      this.isReady &&= paragraph.isReady;
      for (const atom of paragraph.atoms) if (atom.kind === 'box') this.#gather(atom.box);
      return paragraph;
    };
    for (const child of [...box.children, undefined]) {
      const isBlock = child instanceof Box && child.tag !== 'br' && (isFlex(box) || !child.kind.startsWith('inline'));
      if (child !== undefined && !isBlock) {
        inline.push(child);
        continue;
      }
      const paragraph = inline.length > 0 ? paragraphOf(inline) : undefined;
      if (paragraph && !paragraph.isEmpty) flow.push(paragraph);
      inline = [];
      if (!child) break;
      flow.push(child);
      this.#gather(child);
    }
    if (box.marker) this.#markers.set(box, paragraphOf([box.marker.replaceAll(' ', '\u00a0')]));
    this.#flows.set(box, flow);
  }

  #flowOf(box: Box): (Box | Paragraph)[] {
    return this.#flows.get(box) ?? [];
  }

  /** With its margins. */
  #outerRangeOf(item: Box | Paragraph): number[] {
    if (item instanceof Paragraph) {
      return [0, Infinity].map((room, at) =>
        linesOf(item, room, (box) => this.#outerRangeOf(box)[at]).reduce((most, { width }) => Math.max(most, width), 0),
      );
    }
    const [insets, margins] = [item.insets(NaN), item.margins(NaN)];
    const across = insets[1] + insets[3];
    return this.#rangeOf(item).map(
      (width) => sized(item, 'width', width, across, NaN) + across + margins[1] + margins[3],
    );
  }

  #rangeOf(box: Box): number[] {
    let range = this.#ranges.get(box);
    if (!range) {
      const ranges = this.#flowOf(box).map((item) => this.#outerRangeOf(item));
      range = [0, 1].map((at) => ranges.reduce((all, own) => (isRow(box) ? all + own[at] : Math.max(all, own[at])), 0));
      this.#ranges.set(box, range);
    }
    return range;
  }

  /** @param shrinks - Whether it is only as wide as its content needs, in `share` of the room's width. */
  #layOut(box: Box, [roomWidth, roomHeight]: Room, shrinks: boolean, share = roomWidth): Laid {
    const [insets, margins] = [box.insets(roomWidth), box.margins(roomWidth)];
    const [across, down] = [insets[1] + insets[3], insets[0] + insets[2]];
    const available = Math.max(share - margins[1] - margins[3] - across, 0);
    const [least, most] = shrinks || box.kind === 'fitted' ? this.#rangeOf(box) : [available, available];
    let width = sized(box, 'width', Math.min(Math.max(least, available), most), across, roomWidth);
    if (box.style.values.display === 'table') width = Math.max(width, least);
    if (!shrinks && box.word('margin-left') === 'auto') {
      margins[3] = Math.max(available - width, 0) * (box.word('margin-right') === 'auto' ? 0.5 : 1);
    }

    const room: Room = [width, sized(box, 'height', NaN, down, roomHeight)];
    const collapses = !shrinks && box.kind === 'block' && down === 0 && !hides(box);
    const content = isFlex(box) ? this.#flex(box, room) : this.#stack(box, room, collapses);
    if (content.top !== undefined) margins[0] = collapsed(margins[0], content.top);
    if (content.bottom !== undefined && Number.isNaN(room[1])) margins[2] = collapsed(margins[2], content.bottom);
    const height = sized(box, 'height', content.height, down, roomHeight);
    const baseline = content.baseline === undefined || hides(box) ? undefined : content.baseline + insets[0];
    const parts = [...this.#markerOf(box, content.parts), ...content.parts];
    return { box, width: width + across, height: height + down, margins, insets, baseline, parts };
  }

  #markerOf(box: Box, parts: readonly Part[]): Part[] {
    const marker = this.#markers.get(box);
    const [part] = marker ? this.#lines(marker, [0, NaN]).parts : [];
    if (!marker || part?.kind !== 'text') return [];
    const baseline = parts[0]?.kind === 'text' ? parts[0].baseline : part.baseline;
    return [{ ...part, x: -this.#outerRangeOf(marker)[1], baseline }];
  }

  #lines(paragraph: Paragraph, room: Room): Content {
    return layOutLines(paragraph, room[0], (box) => this.#layOut(box, room, true));
  }

  /** @param collapses - Whether the margins at its top and bottom become the box's own. */
  #stack(box: Box, room: Room, collapses: boolean): Content {
    const parts: Part[] = [];
    let [y, margin] = [0, 0];
    let [top, baseline]: (number | undefined)[] = [];
    this.#flowOf(box).forEach((item) => {
      const laid = item instanceof Box ? this.#layOut(item, room, false) : undefined;
      const gap = collapsed(margin, laid?.margins[0] ?? 0);
      // The margins of an empty block collapse through it.
      if (laid?.height === 0 && laid.parts.length === 0) return void (margin = collapsed(gap, laid.margins[2]));
      if (top === undefined && collapses) top = gap;
      else y += gap;
      const content = laid ?? this.#lines(item as Paragraph, room);
      if (laid) parts.push({ kind: 'box', x: laid.margins[3], y, laid });
      else for (const part of content.parts) parts.push(moved(part, 0, y));
      if (content.baseline !== undefined) baseline = y + content.baseline;
      y += content.height;
      margin = laid?.margins[2] ?? 0;
    });
    return { height: collapses ? y : y + margin, baseline, parts, top, bottom: collapses ? margin : undefined };
  }

  #flex(box: Box, room: Room): Content {
    const flow = this.#flowOf(box);
    const ranges = flow.map((item) => this.#outerRangeOf(item));
    const wanted = ranges.reduce((sum, [, most]) => sum + most, 0);
    const [justify, align] = [box.word('justify-content'), box.word('align-items')].map(shareOf);
    const stretches = !isRow(box) && !/center|start|end/.test(box.word('align-items'));
    const items = flow.map((item, at) => {
      const share = isRow(box) ? (room[0] * ranges[at][1]) / (wanted || 1) : room[0];
      if (item instanceof Box) {
        const laid = this.#layOut(item, room, !stretches, share);
        const parts: Part[] = [{ kind: 'box', x: laid.margins[3], y: laid.margins[0], laid }];
        return { size: [outerWidthOf(laid), outerHeightOf(laid)], parts, baseline: laid.baseline };
      }
      const width = stretches ? share : Math.min(Math.max(ranges[at][0], share), ranges[at][1]);
      const lines = this.#lines(item, [width, NaN]);
      return { ...lines, size: [width, lines.height] };
    });

    const [main, cross] = isRow(box) ? [0, 1] : [1, 0];
    const gap = box.length('gap') ?? 0;
    const needed = [0, 0];
    needed[main] = items.reduce((sum, { size }) => sum + size[main] + gap, -gap);
    needed[cross] = items.reduce((most, { size }) => Math.max(most, size[cross]), 0);
    const space = [room[0], Number.isNaN(room[1]) ? needed[1] : room[1]];
    let along = (space[main] - needed[main]) * justify;
    let baseline: number | undefined;
    const parts = items.flatMap((item) => {
      const place = [0, 0];
      [place[main], place[cross]] = [along, (space[cross] - item.size[cross]) * align];
      along += item.size[main] + gap;
      if (item.baseline !== undefined) baseline ??= place[1] + item.baseline;
      return item.parts.map((part) => moved(part, place[0], place[1]));
    });
    return { height: Math.max(needed[1], 0), baseline, parts };
  }
}

const isFlex = ({ style, instance }: Box) =>
  instance.element.html !== undefined && style.values.display.endsWith('flex');
const isRow = (box: Box) => isFlex(box) && !box.word('flex-direction').startsWith('column');
const shareOf = (word: string) => (/center|around|evenly/.test(word) ? 0.5 : /end|right/.test(word) ? 1 : 0);
const collapsed = (a: number, b: number) => Math.max(a, b, 0) + Math.min(a, b, 0);

export function hides(box: Box): boolean {
  return /hidden|clip|auto|scroll/.test(box.word('overflow'));
}

/** The size of a box's content: the stated one, or else `natural`, within the stated bounds. */
function sized(box: Box, side: 'width' | 'height', natural: number, insets: number, whole: number): number {
  const [stated, most, least] = [side, `max-${side}`, `min-${side}`].map((name) => {
    const length = box.length(name, whole);
    return length && box.word('box-sizing') === 'border-box' ? Math.max(length - insets, 0) : length;
  });
  return Math.max(Math.min(stated ?? natural, most ?? Infinity), least ?? 0);
}

function moved(part: Part, x: number, y: number): Part {
  return part.kind === 'box'
    ? { ...part, x: part.x + x, y: part.y + y }
    : { ...part, x: part.x + x, baseline: part.baseline + y };
}
