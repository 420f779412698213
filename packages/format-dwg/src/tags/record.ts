import type { ACadVersion, CadTemplate } from '@node-projects/acad-ts';
import type { Names } from './names.js';
import type { TagValue, TagWriter } from './tag-writer.js';

const [APPLICATION, LAYER_NAME] = [1001, 1003];

/** What writing any record needs. */
export interface Output {
  readonly out: TagWriter;
  readonly names: Names;
  readonly version: ACadVersion;
}

interface ExtendedTag {
  readonly code: number;
  readonly value: TagValue;
}

/** Starts a record with its type, its handle, its extension dictionary and its owner. */
export function openRecord(out: TagWriter, type: string, template: CadTemplate, owner = template.ownerHandle): void {
  out.tags(0, type, type === 'DIMSTYLE' ? 105 : 5, template.cadObject.handle);
  if (template.xDictHandle) out.tags(102, '{ACAD_XDICTIONARY', 360, template.xDictHandle, 102, '}');
  out.tags(330, owner ?? 0);
}

/** Ends a record with its extended data, which holds such things as a dimension's own style and a layer's transparency. */
export function closeRecord({ out, names }: Output, template: CadTemplate): void {
  for (const [application, records] of template.eDataTemplate) {
    const name = names.of(application);
    if (!name) continue;
    out.tags(APPLICATION, name);
    for (const { code, value } of records as unknown as ExtendedTag[]) {
      if (code === LAYER_NAME) out.tags(code, names.of(Number(value)));
      else out.tags(code === APPLICATION ? 1000 : code, typeof value === 'bigint' ? Number(value) : value);
    }
  }
}

/** The extended data that one application has left on an object. */
export function extendedData(
  { eDataTemplate }: Pick<CadTemplate, 'eDataTemplate'>,
  names: Names,
  application: string,
): ExtendedTag[] {
  const found = [...eDataTemplate].find(([handle]) => names.of(handle) === application);
  return (found?.[1] ?? []) as unknown as ExtendedTag[];
}
