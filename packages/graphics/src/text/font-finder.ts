import { quoteValue } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';
import { fontProviders, fonts, type Font, type FontProvider, type FontRequest, type FontSource } from './font.js';
import { Families, familyOf, nearestFace } from './matching.js';
import { shows } from './plain-shaping.js';

/** What a family's name says about its kind. */
const KINDS = [
  ['monospace', /mono(?!type)|courier|consol|menlo|monaco|typewriter|\bcode\b/i],
  ['serif', /(?<!sans.?)serif|times|roman|georgia|garamond|palatino|cambria|baskerville|bookman|antiqua|minion/i],
] as const;

/** The font for a request, and what should be said once text is set in it. */
export interface Choice {
  readonly font: Font;
  readonly isSubstitute: boolean;
  readonly report: (() => void) | undefined;
}

/** Finds the fonts for one file: among its own, then the registered ones, then those of the providers. */
export class FontFinder {
  embedded = new Families([]);
  readonly #registered: Families;
  readonly #providers: readonly FontProvider[];
  readonly #provided = new Map<string, readonly FontSource[]>();
  /** What providers have offered for characters. The next character is most likely there too. */
  readonly #offered: FontSource[][] = [];
  readonly #reported = new Set<string>();

  constructor(private readonly context: FormatContext) {
    this.#registered = new Families(context.registry.list(fonts));
    this.#providers = context.registry.list(fontProviders);
  }

  async choose(request: FontRequest): Promise<Choice | undefined> {
    const names = namesOf(request);
    if (this.context.options.strokeFont === true) {
      const strokes = this.#registered.faces.filter((face) => face.isSingleStroke);
      const named = names.flatMap((name) => this.#registered.named(name)).filter((face) => face.isSingleStroke);
      const face = nearestFace(named.length > 0 ? named : strokes, request);
      if (face) return { font: await face.load(), isSubstitute: true, report: undefined };
      this.context.warn('No single-stroke font is registered, so the text keeps its outlines');
    }
    let face: FontSource | undefined;
    let rank = 0;
    while (rank < names.length && !(face = await this.#soundest(await this.#named(names[rank]), request))) rank++;
    if (request.isSingleStroke)
      face ??= nearestFace(
        this.#registered.faces.filter((one) => one.isSingleStroke),
        request,
      );
    face ??= nearestFace(this.#standInFor(names[0] ?? ''), request);
    if (!face) return undefined;

    const [asked, family] = [names[0], familyOf(face)];
    const isStandInStroke = face.isSingleStroke === true && face.isBuiltIn === true && asked !== family;
    let report: (() => void) | undefined;
    if (rank > 0 && !request.isSingleStroke) {
      const message = `The font ${quoteValue(asked)} is missing, so ${quoteValue(family)} stands in; supply it with --font`;
      report = this.#once(asked.toLowerCase(), () => this.context.warn(message));
    } else if (rank > 0 || isStandInStroke) {
      const standIn = face.isSingleStroke ? 'A single-stroke font of about the same widths' : quoteValue(family);
      const lines = [`${standIn} stands in for ${quoteValue(asked)}`];
      report = this.#once(asked.toLowerCase(), () =>
        this.context.note?.({ topic: 'font', lines, data: { family: asked } }),
      );
    }
    return { font: await face.load(), isSubstitute: rank > 0 || isStandInStroke, report };
  }

  /** The first font that has a cluster of characters: of the request's families, of the registry, or of a provider. */
  async fallbackFor(cluster: string, request: FontRequest): Promise<Font | undefined> {
    const code = cluster.normalize().codePointAt(0) as number;
    const firstThatShows = async (families: readonly (readonly FontSource[])[]) => {
      for (const faces of families) {
        const covering = faces.filter((face) => face.covers?.(code) ?? true);
        const font = await (await this.#soundest(covering, request))?.load();
        if (font && shows(font, cluster)) return font;
      }
      return undefined;
    };
    const named: (readonly FontSource[])[] = [];
    for (const name of namesOf(request)) named.push(await this.#named(name));
    const others = this.#registered.all().filter(([{ isSingleStroke }]) => !isSingleStroke);
    const chosen = this.#registered.named('default');
    const known = await firstThatShows([...named, chosen, ...others, ...this.#offered]);
    if (known) return known;
    for (const provider of this.#providers) {
      const families = new Families((await provider.findCharacter?.(code)) ?? []).all();
      const font = await firstThatShows(families);
      if (!font) continue;
      this.#offered.push(families[0]);
      return font;
    }
    return undefined;
  }

  /** The nearest face. One that a provider has found, and that turns out to be damaged, is passed over. */
  async #soundest(faces: readonly FontSource[], request: FontRequest): Promise<FontSource | undefined> {
    const face = nearestFace(faces, request);
    if (!face || this.#registered.faces.includes(face) || this.embedded.faces.includes(face)) return face;
    return face.load().then(
      () => face,
      () =>
        this.#soundest(
          faces.filter((other) => other !== face),
          request,
        ),
    );
  }

  async #named(name: string): Promise<readonly FontSource[]> {
    for (const families of [this.embedded, this.#registered]) {
      const faces = families.named(name);
      if (faces.length > 0) return faces;
    }
    let faces = this.#provided.get(name);
    if (!faces) {
      faces = [];
      for (const provider of this.#providers) if (faces.length === 0) faces = (await provider.findFamily?.(name)) ?? [];
      this.#provided.set(name, faces);
    }
    return faces;
  }

  /** Unless the caller has chosen one, a family of the kind that the name suggests. */
  #standInFor(name: string): FontSource[] {
    const chosen = this.#registered.named('default');
    const kind = KINDS.find(([, pattern]) => pattern.test(name))?.[0];
    const alike =
      chosen.length === 0 && kind && this.#registered.faces[0]?.isBuiltIn ? this.#registered.named(kind) : [];
    return alike.length > 0 ? alike : this.#registered.standIn();
  }

  #once(key: string, say: () => void): () => void {
    return () => {
      if (!this.#reported.has(key)) say();
      this.#reported.add(key);
    };
  }
}

function namesOf({ family, fallbacks = [] }: FontRequest): string[] {
  return [family ?? '', ...fallbacks].filter((name) => name !== '');
}
