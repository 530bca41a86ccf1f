// Serves a showcase that build.ts has built.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../workspace.ts';
import { showcaseOptions } from './options.ts';

const { out: built } = showcaseOptions();

mkdirSync(join(root, 'tmp'), { recursive: true });
process.env['PORT'] ||= '4200';
process.env['DATABASE'] ||= join(root, 'tmp/showcase.sqlite');
process.env['STATIC_DIR'] = join(built, 'browser');

await import(pathToFileURL(join(built, 'server.mjs')).href);
