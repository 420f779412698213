import { BandGroup, type Blending } from './band-group.js';
import { layerBytesOf, uniteBoxes } from './box.js';
import { BAND_BITS, ONE, PAGE_WORDS, SHIFT, type Kernel, type PixelWindow, type Shader } from './kernel.js';

const MAX_SPARE_PAGES = 4096;
const FAR = 2 ** 30 - 1;
const NO_PAGE = /* @__PURE__ */ new Int32Array(0);

/** Pages that any band may take: fresh memory costs more than filling it does. */
const sparePages: Int32Array[] = [];

/** A place among a band's commands at which the kernel is asked for something else. */
interface Step {
  readonly page: Int32Array;
  readonly word: number;
  readonly act: (kernel: Kernel, target: PixelWindow) => void;
}

/** The commands that wait for one band of rows. */
export class Band {
  readonly top: number;
  /** Whether edges have come since the last paint command. */
  awaitsPaint = false;
  readonly pages: Int32Array[] = [];
  /** The groups that have begun here and not ended, outermost first. */
  readonly groups: BandGroup[] = [];
  private readonly steps: Step[] = [];
  private page: Int32Array = NO_PAGE;
  private used = PAGE_WORDS;
  // Inside a group, the bounds of the edges that its box does not hold yet.
  private minX = FAR;
  private minY = FAR;
  private maxX = 0;
  private maxY = 0;

  /** Whether its rows of the target are known to be transparent black. */
  private isBlank: boolean;

  constructor(top: number, isBlank: boolean) {
    this.top = top;
    this.isBlank = isBlank;
  }

  /** Whether the next command needs a new page. */
  get isFull(): boolean {
    return this.used === PAGE_WORDS;
  }

  addPage(): void {
    this.page = sparePages.pop() ?? new Int32Array(PAGE_WORDS);
    this.pages.push(this.page);
    this.used = 0;
  }

  push(a: number, b: number, c: number, d: number): void {
    const { page, used } = this;
    page[used] = a;
    page[used + 1] = b;
    page[used + 2] = c;
    page[used + 3] = d;
    this.used = used + 4;
  }

  /** Takes edges from `words`, moved by `dx, dy`, as long as they lie in the band and fit the page. Returns where it stopped. */
  pushRun(words: Int32Array, from: number, end: number, dx: number, dy: number): number {
    const { page } = this;
    const top = ((this.top << SHIFT) - dy) | 0;
    let { used } = this;
    for (; from < end && used < PAGE_WORDS; from += 4, used += 4) {
      const y0 = (words[from + 1] - top) | 0;
      const y1 = (words[from + 3] - top) | 0;
      if ((y0 | y1) >> (SHIFT + BAND_BITS) !== 0) break;
      page[used] = words[from] + dx;
      page[used + 1] = y0;
      page[used + 2] = words[from + 2] + dx;
      page[used + 3] = y1;
    }
    this.used = used;
    return from;
  }

  /** Has a shader paint the area inside the edges since the last paint. */
  pushShader(shader: Shader, alpha: number): void {
    this.addStep((kernel) => kernel.shade(shader, alpha, this.top));
  }

  /** Begins those of the nested groups that have not begun here. The band must have a page. */
  beginGroups(blendings: readonly Blending[]): void {
    this.settle();
    for (let depth = this.groups.length; depth < blendings.length; depth++) {
      this.enter(new BandGroup(blendings[depth], this.top, depth === 0));
    }
  }

  /** Notes where the last edges lie, for the group that they are in. They take up `words` words. */
  touchLast(words: number): void {
    const { page, used } = this;
    let { minX, minY, maxX, maxY } = this;
    for (let at = used - words; at < used; at += 2) {
      minX = Math.min(minX, page[at]);
      maxX = Math.max(maxX, page[at]);
      minY = Math.min(minY, page[at + 1]);
      maxY = Math.max(maxY, page[at + 1]);
    }
    this.minX = minX;
    this.minY = minY;
    this.maxX = maxX;
    this.maxY = maxY;
  }

  /** The same for some pixels of one row. */
  touchRow(row: number, left: number, right: number): void {
    this.minX = Math.min(this.minX, left << SHIFT);
    this.maxX = Math.max(this.maxX, right << SHIFT);
    this.minY = Math.min(this.minY, row << SHIFT);
    this.maxY = Math.max(this.maxY, (row + 1) << SHIFT);
  }

  /** Makes the innermost group's box hold the edges that were noted. */
  settle(): void {
    if (this.minX === FAR) return;
    const group = this.groups[this.groups.length - 1];
    group.box = uniteBoxes(group.box, {
      left: (this.minX >> SHIFT) & ~1,
      top: this.minY >> SHIFT,
      right: (((this.maxX + ONE - 1) >> SHIFT) + 1) & ~1,
      bottom: (this.maxY + ONE - 1) >> SHIFT,
    });
    this.minX = this.minY = FAR;
    this.maxX = this.maxY = 0;
  }

  /** Ends the innermost group, and returns it. */
  endGroup(): BandGroup {
    this.settle();
    const group = this.groups[this.groups.length - 1];
    this.widenParent(this.groups.length - 1);
    this.groups.pop();
    this.addStep((kernel, target) => group.end(kernel.compositor, target));
    return group;
  }

  /** Brings the boxes of the unfinished groups up to date, and returns how many bytes their pixels take. */
  measureGroups(): number {
    this.settle();
    for (let depth = this.groups.length - 1; depth > 0; depth--) this.widenParent(depth);
    return this.groups.reduce((sum, { box }) => sum + layerBytesOf(box), 0);
  }

  /** Carries out the commands, and gives up their pages. What unfinished groups hold is kept, as pixels. */
  paint(kernel: Kernel, target: PixelWindow): void {
    kernel.begin(target.width);
    const { steps } = this;
    let next = 0;
    for (const page of this.pages) {
      let done = 0;
      while (next < steps.length && steps[next].page === page) {
        const { word, act } = steps[next++];
        if (word > done) kernel.run(page.subarray(done, word));
        act(kernel, target);
        done = word;
      }
      kernel.run(page.subarray(done, page === this.page ? this.used : PAGE_WORDS));
      if (sparePages.length < MAX_SPARE_PAGES) sparePages.push(page);
    }
    this.pages.length = steps.length = 0;
    if (this.groups.length > 0) this.carryGroupsOver(kernel);
    kernel.merge(target, this.top, this.isBlank);
    this.isBlank = false;
  }

  private carryGroupsOver({ compositor }: Kernel): void {
    const innermostFirst = this.groups.splice(0).reverse();
    const lifted = innermostFirst.map((group) => ({ group, putBack: group.lift(compositor) }));
    this.addPage();
    for (const { group, putBack } of lifted.reverse()) {
      this.enter(group);
      this.addStep((kernel) => putBack(kernel.compositor));
    }
  }

  private enter(group: BandGroup): void {
    const depth = this.groups.push(group) - 1;
    this.addStep((kernel) => group.begin(kernel.compositor, this.groups[depth] !== group));
  }

  private widenParent(depth: number): void {
    if (depth === 0) return;
    const { [depth - 1]: parent, [depth]: group } = this.groups;
    parent.box = uniteBoxes(parent.box, group.box);
    parent.innerBytes = Math.max(parent.innerBytes, group.stackBytes);
  }

  private addStep(act: Step['act']): void {
    this.steps.push({ page: this.page, word: this.used, act });
  }
}
