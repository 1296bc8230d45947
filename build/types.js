import { mkdirSync, writeFileSync } from 'node:fs';
import { generateDtsBundle } from 'dts-bundle-generator';

const NODE_IMPORT = /^import .* from 'node:/gm;
const EXCUSE = '// @ts-ignore Without @types/node, the streams go unchecked and all else keeps its type.';

/** Each entry gets one file with its public types alone, since the inner ones need @types/node. */
export function writeTypes(entries) {
  const bundles = generateDtsBundle(
    entries.map((entry) => ({ filePath: `src/${entry}.ts`, output: { noBanner: true, exportReferencedTypes: false } })),
    { preferredConfigPath: 'build/tsconfig.json' },
  );
  mkdirSync('dist/types');
  for (const [index, entry] of entries.entries()) {
    const types = `/// <reference lib="es2015" />\n${bundles[index].replace(NODE_IMPORT, `${EXCUSE}\n$&`)}`;
    for (const extension of ['ts', 'cts']) writeFileSync(`dist/types/${entry}.d.${extension}`, types);
  }
}
