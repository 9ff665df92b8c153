import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';

/** Writes `.br` and `.gz` beside each script and style sheet, at levels too slow to use while serving. */
export function precompress(): Plugin {
  return {
    name: 'workfort:precompress',
    writeBundle({ dir = '' }, bundle) {
      for (const output of Object.values(bundle).filter(({ fileName }) => /\.(js|css)$/.test(fileName))) {
        const file = join(dir, output.fileName);
        const body = output.type === 'chunk' ? output.code : output.source;
        writeFileSync(`${file}.br`, brotliCompressSync(body));
        writeFileSync(`${file}.gz`, gzipSync(body, { level: 9 }));
      }
    },
  };
}
