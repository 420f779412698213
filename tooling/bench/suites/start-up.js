import { join } from 'node:path';
import { COMMAND, elapsed } from '../processes.js';
import { reportCeiling } from '../report.js';

const example = join(import.meta.dirname, '../../../examples/bracket.dxf');
const { empty, info } = elapsed({ empty: ['-e', ''], info: [COMMAND, 'info', example] }, { rounds: 21 });
const detail = `${info.toFixed(0)} ms, empty Node ${empty.toFixed(0)} ms`;
reportCeiling('grafport info on the example', detail, info / empty, 3);
