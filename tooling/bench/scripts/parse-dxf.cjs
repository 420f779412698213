// Only parses a DXF file, with dxf-parser.
const { readFileSync } = require('node:fs');
const DxfParser = require('dxf-parser');

const { entities } = new DxfParser().parseSync(readFileSync(process.argv[2], 'utf8'));
if (entities.length === 0) throw new Error('dxf-parser found no entities');
