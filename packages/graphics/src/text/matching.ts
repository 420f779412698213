// Picking a face, as CSS does: first the family, and in it the nearest width, then the slant, then the nearest weight.
import { checkObject, checkString } from '@grafport/core/internal';
import type { Registry } from '@grafport/registry';
import { fonts, type Font, type FontRequest, type FontSource } from './font.js';

/** Loads the registered face that is nearest to `request`, or gives undefined if the registry has no font. */
export async function loadFont(
  request: FontRequest,
  settings: { readonly registry: Registry },
): Promise<Font | undefined> {
  const { family, fallbacks } = checkObject('The font request', request);
  const families = new Families(checkObject('settings', settings).registry.list(fonts));
  const named = [checkString('family', family ?? ''), ...(fallbacks ?? [])].map((name) =>
    // Callers fill the outlines, unless they have asked for a single-stroke font by its own name.
    families.named(name).filter((face) => !face.isSingleStroke || keyOf(familyOf(face)) === keyOf(name)),
  );
  return nearestFace(named.find((faces) => faces.length > 0) ?? families.standIn(), request)?.load();
}

/** Names differ in letter case and in their spaces from one program to the next. */
export function keyOf(family: string): string {
  return family.toLowerCase().replace(/[\s_-]+/g, '');
}

export function familyOf({ id, family = id }: FontSource): string {
  return family;
}

/** Faces by their families' names and their aliases. */
export class Families {
  readonly #byName = new Map<string, FontSource[]>();

  constructor(readonly faces: readonly FontSource[]) {
    for (const face of faces) {
      for (const key of new Set([familyOf(face), ...(face.aliases ?? [])].map(keyOf))) {
        const named = this.#byName.get(key);
        if (named) named.push(face);
        else this.#byName.set(key, [face]);
      }
    }
  }

  /** A built-in family gives way to any other of its name. */
  named(name: string): FontSource[] {
    const faces = this.#byName.get(keyOf(name)) ?? [];
    const isOwn = faces.some((face) => !face.isBuiltIn && keyOf(familyOf(face)) !== keyOf(name));
    // Faces that are added to a built-in family leave it the styles that they lack.
    const isTwin = faces.some((face) => face.isBuiltIn && keyOf(familyOf(face)) !== keyOf(name));
    const own = faces.filter((face) => !face.isBuiltIn);
    return own.length > 0 && (isOwn || isTwin) ? own : [...own, ...faces.filter((face) => face.isBuiltIn)];
  }

  /** The faces for a family that is missing. */
  standIn(): FontSource[] {
    const chosen = this.named('default');
    return chosen.length > 0 || this.faces.length === 0 ? chosen : this.named(familyOf(this.faces[0]));
  }

  /** The faces of each family, the built-in ones last. */
  all(): FontSource[][] {
    const ordered = this.faces.toSorted((a, b) => Number(a.isBuiltIn ?? false) - Number(b.isBuiltIn ?? false));
    return Array.from(new Set(ordered.map(familyOf)), (family) => this.named(family));
  }
}

export function nearestFace(faces: readonly FontSource[], request: FontRequest): FontSource | undefined {
  const distanceOf = (face: FontSource) =>
    1e8 * stretchDistance(request.stretch ?? 1, face.stretch ?? 1) +
    (!face.italic === !request.italic ? 0 : 5000) +
    weightDistance(weightOf(request), weightOf(face));
  return faces.reduce<FontSource | undefined>(
    (best, face) => (best && distanceOf(best) <= distanceOf(face) ? best : face),
    undefined,
  );
}

function weightOf({ weight, bold }: Pick<FontRequest, 'weight' | 'bold'>): number {
  return weight ?? (bold ? 700 : 400);
}

/** A normal or narrow request looks among narrower faces first, and a wide one among wider. */
function stretchDistance(wanted: number, offered: number): number {
  const isWrongWay = wanted <= 1 ? offered > wanted : offered < wanted;
  return Math.abs(offered - wanted) + (isWrongWay ? 10 : 0);
}

/** From 400 to 500, weights up to 500 come first and then lighter ones. Others look away from that range first. */
function weightDistance(wanted: number, offered: number): number {
  const apart = Math.abs(offered - wanted);
  if (wanted > 500) return apart + (offered < wanted ? 1000 : 0);
  if (offered < wanted) return apart + (wanted < 400 ? 0 : 1000);
  return apart + (offered === wanted || (wanted >= 400 && offered <= 500) ? 0 : 2000);
}
