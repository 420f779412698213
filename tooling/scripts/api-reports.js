// Compares the built declarations of each package with its report, packages/<name>/etc/<name>.api.md.
// With --update it rewrites the reports. Either way it fails on declarations that a strict project could not compile,
// and on a type that a public signature needs and that is not exported.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';

/** Unexported on purpose. The reports still show them, since their members are public. */
const UNNAMED = new Set([
  // What two exported types share.
  ...['BasePolyline', 'BaseTransform', 'SampledMap', 'SegmentEnds', 'SpaceTypes', 'PlaneTypes', 'Space3Types'],
  ...['BaseImage', 'BaseCurve', 'CurveMeasures', 'CurveRefinements', 'CurveStructure', 'CurveTools'],
  // Tables from which a union of strings is derived.
  ...['CONTENTS', 'DITHERS', 'ORIENTATIONS', 'PER_INCH', 'WRAPS'],
]);

const update = process.argv.includes('--update');
const packages = fileURLToPath(new URL('../../packages', import.meta.url));
const entryOf = (name) => join(packages, name, 'dist/index.d.ts');
const names = readdirSync(packages).filter((name) => existsSync(join(packages, name, 'src/index.ts')));

const unbuilt = names.filter((name) => !existsSync(entryOf(name)));
if (unbuilt.length > 0) {
  console.error(`Not built: ${unbuilt.join(', ')}. Run "npm run build" first.`);
  process.exit(1);
}

const overrideTsconfig = {
  compilerOptions: { target: 'es2022', module: 'nodenext', lib: ['es2023', 'dom'], types: [], strict: true },
  files: names.map(entryOf),
};
const scratch = mkdtempSync(join(tmpdir(), 'grafport-api-'));
const failing = { logLevel: 'error', addToApiReportFile: false };
const ignored = { logLevel: 'none' };

function configOf(name) {
  const projectFolder = join(packages, name);
  const reportFolder = join(projectFolder, 'etc');
  if (update) mkdirSync(reportFolder, { recursive: true });
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entryOf(name),
      newlineKind: 'lf',
      compiler: { overrideTsconfig, skipLibCheck: false },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder,
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: failing },
        // Comments and their links are typedoc's to check.
        tsdocMessageReporting: { default: ignored },
        extractorMessageReporting: {
          default: failing,
          'ae-missing-release-tag': ignored,
          'ae-undocumented': ignored,
          'ae-unresolved-link': ignored,
        },
      },
    },
  });
}

const configs = names.map(configOf);
const compilerState = CompilerState.create(configs[0]);
const reported = new Set();
let failed = false;
for (const [i, config] of configs.entries()) {
  const { apiReportChanged } = Extractor.invoke(config, {
    compilerState,
    localBuild: update,
    printApiReportDiff: !update,
    messageCallback(message) {
      message.handled = true;
      if (message.logLevel !== 'error' && message.logLevel !== 'warning') return;
      if (/^console-api-report-(not-)?(copied|created)$/.test(message.messageId)) return;
      if (message.messageId === 'ae-forgotten-export' && UNNAMED.has(message.text.split('"')[1])) return;
      reported.add(message.formatMessageWithLocation(process.cwd()));
      failed = true;
    },
  });
  if (!apiReportChanged) continue;
  if (update) console.log(`Updated the API report of ${names[i]}.`);
  else reported.add(`The public API of ${names[i]} has changed. If that is meant, run "pnpm api:update" and commit.`);
  failed ||= !update;
}
rmSync(scratch, { recursive: true });
for (const line of reported) console.error(line);
process.exitCode = failed ? 1 : 0;
