import { PAGE_WORDS, type Kernel, type PixelWindow } from './kernel.js';

const MAX_SPARE_PAGES = 4096;
const NO_PAGE = /* @__PURE__ */ new Int32Array(0);

/** Pages that any band may take: fresh memory costs more than filling it does. */
const sparePages: Int32Array[] = [];

/** The commands that wait for one band of rows. */
export class Band {
  readonly top: number;
  /** Whether edges have come since the last paint command. */
  awaitsPaint = false;
  readonly pages: Int32Array[] = [];
  private page: Int32Array = NO_PAGE;
  private used = PAGE_WORDS;

  constructor(top: number) {
    this.top = top;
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

  /** Carries out the commands, and gives up their pages. That is the end of the band. */
  paint(kernel: Kernel, target: PixelWindow): void {
    kernel.begin(target.width);
    for (const page of this.pages) {
      kernel.run(page === this.page ? page.subarray(0, this.used) : page);
      if (sparePages.length < MAX_SPARE_PAGES) sparePages.push(page);
    }
    kernel.merge(target, this.top);
  }
}
