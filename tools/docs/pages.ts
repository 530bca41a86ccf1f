import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../workspace.ts';

/** A fenced block. `line` is that of its opening fence. */
export interface CodeBlock {
  readonly language: string;
  readonly code: string;
  readonly line: number;
}

/** A Markdown file, split into its code and the rest. */
export interface Page {
  readonly path: string;
  readonly text: string;
  readonly prose: string;
  readonly blocks: readonly CodeBlock[];
}

const FENCED = /^( *)(`{3,})(\w*).*\n([^]*?)^ *\2$/gm;

export function parsePage(path: string, text: string): Page {
  const blocks = [...text.matchAll(FENCED)].map(({ 3: language, 4: code, index }) => ({
    language,
    code,
    line: text.slice(0, index).split('\n').length,
  }));
  return { path, text, prose: text.replace(FENCED, ''), blocks };
}

export const readPage = (path: string) => parsePage(path, readFileSync(join(root, path), 'utf8'));

export const pages = globSync(['README.md', 'docs/**/*.md', '{libs,apps}/*/README.md'], { cwd: root })
  .sort()
  .map(readPage);
