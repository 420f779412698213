import { readFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { mock } from 'node:test';
import zlib from 'node:zlib';
import { runJob } from './job.js';

const nativeDeflate = mock.method(zlib, 'deflateSync');
syncBuiltinESMExports();
const result = await runJob(readFileSync('public/cmyk.jpg'));
if (nativeDeflate.mock.callCount() === 0) throw new Error("Node's zlib was not used");
console.log(JSON.stringify(result));
