// The names, weights, widths and slants that a face offers: one of each, or several for a variable font.
import { fieldOf } from './metrics.js';
import { NAME, readNames } from './names.js';
import { damaged, tagAt, type Tables } from './sfnt.js';

/** The values of a variable font's axes, by their tags. */
export type Variation = Readonly<Partial<Record<string, number>>>;

export interface Style {
  /** The PostScript name. */
  readonly name: string;
  readonly family: string;
  readonly aliases: readonly string[];
  readonly weight: number;
  readonly stretch: number;
  readonly italic: boolean;
  readonly variation: Variation;
}

interface Instance {
  readonly variation: Variation;
  readonly label: string;
  readonly postScriptNames: readonly string[];
}

/** For each of the OS/2 table's width classes, from 1. */
const STRETCHES = [0.5, 0.625, 0.75, 0.875, 1, 1.125, 1.25, 1.5, 2];
const WEIGHTS = [100, 200, 300, 400, 500, 600, 700, 800, 900];
const MOST_AXES = 64;
const MOST_INSTANCES = 256;

const postScriptForm = (name: string) => name.replace(/[^!-~]|[[\](){}<>/%]/g, '').slice(0, 127);

export function readStyles(tables: Tables): Style[] {
  const namesOf = readNames(tables.get('name'));
  const families = [NAME.family, NAME.legacyFamily, NAME.wwsFamily].flatMap(namesOf);
  const ownNames = [NAME.postScript, NAME.full].flatMap(namesOf);
  const family = families.at(0) ?? ownNames.at(0) ?? 'Unnamed';
  const plain: Style = {
    name: postScriptForm(ownNames.at(0) ?? family) || 'Unnamed',
    family,
    aliases: [...families, ...ownNames],
    ...classOf(tables),
    variation: {},
  };
  const axes = tables.get('fvar');
  if (!axes) return [plain];

  const styles = instancesOf(axes, namesOf).map(({ variation, label, postScriptNames }): Style => {
    const { wght = plain.weight, wdth = 100 * plain.stretch, ital = 0, slnt = 0 } = variation;
    return {
      name: postScriptForm(postScriptNames.at(0) ?? `${family}-${label}`),
      family,
      aliases: [...families, `${family} ${label}`, ...postScriptNames],
      // Apple's older fonts count from 1 for normal, on both axes.
      weight: Math.min(1000, Math.max(1, wght < 5 && wght !== 1 ? 400 * wght : wght)),
      stretch: wdth < 5 ? Math.max(wdth, 0.25) : wdth / 100,
      italic: plain.italic || ital >= 0.5 || slnt !== 0,
      variation,
    };
  });
  return [{ ...styles[0], name: plain.name, aliases: plain.aliases }, ...styles.slice(1)];
}

function classOf(tables: Tables): Pick<Style, 'weight' | 'stretch' | 'italic'> {
  const os2 = tables.get('OS/2');
  const [macStyle, selection, weight] = [fieldOf(tables.get('head'), 44), fieldOf(os2, 62), fieldOf(os2, 4)];
  const isBold = (macStyle & 1) !== 0 || (selection & 0x20) !== 0;
  // Some old fonts count their weights from 1 to 9, and some bold ones leave theirs at 400.
  const stated = weight > 0 && weight < 10 ? 100 * weight : weight > 0 && weight <= 1000 ? weight : 400;
  return {
    weight: isBold && stated === 400 ? 700 : stated,
    stretch: STRETCHES[fieldOf(os2, 6) - 1] ?? 1,
    italic: (macStyle & 2) !== 0 || (selection & 0x201) !== 0,
  };
}

/** The default, then the named instances that differ least from it, then the round weights that have no name. */
function instancesOf(table: DataView, namesOf: (id: number) => string[]): Instance[] {
  const [start, , axisCount, axisSize, count, size] = [4, 6, 8, 10, 12, 14].map((at) => table.getUint16(at));
  if (axisCount > MOST_AXES) throw damaged(`it claims to have ${axisCount} axes`);
  const fixed = (at: number) => table.getInt32(at) / 65536;
  const axes = Array.from({ length: axisCount }, (_, axis) => {
    const at = start + axis * axisSize;
    return { tag: tagAt(table, at), least: fixed(at + 4), usual: fixed(at + 8), most: fixed(at + 12) };
  });
  const usual: Variation = Object.fromEntries(axes.map(({ tag, usual }) => [tag, usual]));
  const named = Array.from({ length: Math.min(count, MOST_INSTANCES) }, (_, instance): Instance => {
    const at = start + axisCount * axisSize + instance * size;
    return {
      variation: Object.fromEntries(axes.map(({ tag }, axis) => [tag, fixed(at + 4 + 4 * axis)])),
      label: namesOf(table.getUint16(at)).at(0) ?? `Style ${instance + 1}`,
      postScriptNames: size >= 6 + 4 * axisCount ? namesOf(table.getUint16(at + 4 + 4 * axisCount)) : [],
    };
  });
  const changesOf = ({ variation }: Instance) =>
    axes.filter(({ tag }) => tag !== 'wght' && variation[tag] !== usual[tag]).length;
  const { least = 0, most = 0 } = axes.find(({ tag }) => tag === 'wght') ?? {};
  const unnamed = WEIGHTS.filter((weight) => weight >= least && weight <= most && weight !== usual.wght)
    .filter((weight) => !named.some((one) => one.variation.wght === weight && changesOf(one) === 0))
    .map((wght) => ({ variation: { ...usual, wght }, label: `W${wght}`, postScriptNames: [] }));
  const others = [...named, ...unnamed].sort((a, b) => changesOf(a) - changesOf(b));
  return [{ variation: usual, label: '', postScriptNames: [] }, ...others];
}
