import { PAGE_WORDS, type Kernel, type PixelWindow, type Shader } from './kernel.js';

const MAX_SPARE_PAGES = 4096;
const NO_PAGE = /* @__PURE__ */ new Int32Array(0);

/** Pages that any band may take: fresh memory costs more than filling it does. */
const sparePages: Int32Array[] = [];

/** A place among a band's commands at which a shader paints. */
interface Shading {
  readonly page: Int32Array;
  readonly word: number;
  readonly shader: Shader;
  readonly alpha: number;
}

/** The commands that wait for one band of rows. */
export class Band {
  readonly top: number;
  /** Whether edges have come since the last paint command. */
  awaitsPaint = false;
  readonly pages: Int32Array[] = [];
  private readonly shadings: Shading[] = [];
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

  /** Has a shader paint the area inside the edges since the last paint. */
  pushShader(shader: Shader, alpha: number): void {
    this.shadings.push({ page: this.page, word: this.used, shader, alpha });
  }

  /** Carries out the commands, and gives up their pages. That is the end of the band. */
  paint(kernel: Kernel, target: PixelWindow): void {
    kernel.begin(target.width);
    const { shadings } = this;
    let next = 0;
    for (const page of this.pages) {
      let done = 0;
      while (next < shadings.length && shadings[next].page === page) {
        const { word, shader, alpha } = shadings[next++];
        kernel.run(page.subarray(done, word));
        kernel.shade(shader, alpha, this.top);
        done = word;
      }
      kernel.run(page.subarray(done, page === this.page ? this.used : PAGE_WORDS));
      if (sparePages.length < MAX_SPARE_PAGES) sparePages.push(page);
    }
    kernel.merge(target, this.top);
  }
}
