import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../workspace.ts';

/** The command line that building and serving share. */
export function showcaseOptions() {
  const { values } = parseArgs({
    options: {
      out: { type: 'string', default: join(root, 'dist/showcase') },
      dev: { type: 'boolean' },
      'server-only': { type: 'boolean' },
    },
  });
  return { out: resolve(values.out), dev: values.dev, serverOnly: values['server-only'] };
}
