import type { DxfDocument, Tag } from '../document.js';
import { arrangeAs } from '../kept/subclasses.js';
import { withDefaults, withTag } from '../kept/tags.js';

const IS_MODEL_LAYOUT = 1024;

const PLOT_SETTINGS =
  'AcDbPlotSettings 1 2 4 6 40 41 42 43 44 45 46 47 48 49 140 141 142 143 70 72 73 74 7 75 76 77 78 147 148 149';

/**
 * The tags of a LAYOUT. Without a setup it has no printer and no paper, and is at 1:1.
 *
 * @param tab - Its place among the tabs; 0 for the model.
 */
export function layoutTags(document: DxfDocument, name: string, tab: number, setup: readonly Tag[]): Tag[] {
  const isModel = tab === 0;
  const zeros = [40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 140, 141, 73, 76, 148, 149].map((code): Tag => [code, 0]);
  // prettier-ignore
  const complete = withDefaults(
    withTag(setup, 6, ''), ...zeros, [1, ''], [2, 'none_device'], [4, ''], [142, 1], [143, 1], [70, isModel ? IS_MODEL_LAYOUT : 0],
    [72, Number(document.isMetric)], [74, isModel ? 1 : 5], [7, ''], [75, 16], [77, 2], [78, 300], [147, 1],
    [10, document.limits[0].toArray()], [11, document.limits[1].toArray()],
  );
  // Extents that are the wrong way round mean that they have not been measured.
  // prettier-ignore
  return [
    ...arrangeAs(PLOT_SETTINGS, complete), [100, 'AcDbLayout'], [1, name], [70, 1], [71, tab], ...arrangeAs('10 11', complete),
    [12, [0, 0, 0]], [14, [1e20, 1e20, 1e20]], [15, [-1e20, -1e20, -1e20]], [146, 0], [13, [0, 0, 0]], [16, [1, 0, 0]],
    [17, [0, 1, 0]], [76, 0],
  ];
}
