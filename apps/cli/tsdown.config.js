import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';
import { moduleFacades } from './bundle/module-facades.js';
import { oneLocale } from './bundle/one-locale.js';

const manifest = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));

// Engines and their clients are installed beside the bundle. All else goes in, since each file costs start-up time.
const engines = Object.keys({ ...manifest.optionalDependencies, ...manifest.peerDependencies });
const isEngine = (id) => engines.some((name) => id === name || id.startsWith(`${name}/`));

// What plug-ins import: see src/modules/hooks.ts.
const dialects = Object.keys(manifest.devDependencies).flatMap(
  (name) => /^@hushql\/(dialect-.*)/.exec(name)?.[1] ?? [],
);
const shared = ['accountant', 'core', 'hushql', 'intervals', 'policy', 'render', 'rewriter', 'rules', ...dialects];

export default defineConfig({
  entry: {
    main: 'src/main.ts',
    hooks: 'src/modules/hooks.ts',
    ...Object.fromEntries(shared.map((name) => [`shared-${name}`, `../../packages/${name}/src/index.ts`])),
  },
  platform: 'node',
  target: 'node20',
  // CommonJS, so that bin/bundle.js can load it from bytecode.
  format: 'cjs',
  outputOptions: { dynamicImportInCjs: false, exports: 'named' },
  plugins: [moduleFacades, oneLocale],
  // Every byte is read at each start. Names stay, for the stack traces of bug reports.
  minify: { compress: false, mangle: false, codegen: { removeWhitespace: true } },
  hooks: { 'build:done': () => void execFileSync(process.execPath, ['bundle/warm-up.js'], { stdio: 'pipe' }) },
  dts: false,
  report: false,
  logLevel: 'warn',
  deps: { neverBundle: isEngine, alwaysBundle: (id) => !isEngine(id), onlyBundle: false },
  inputOptions: { resolve: { conditionNames: ['hushql-source', 'node', 'import', 'default'] } },
});
