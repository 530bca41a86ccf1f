import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../workspace.ts';
import { readPage, type Page } from './pages.ts';

/** The anchors that GitHub gives a page's headings. */
function anchors({ prose }: Page): string[] {
  return [...prose.matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

/** The relative links of a page that lead to no file, or to no heading. */
export function brokenLinks(page: Page): string[] {
  const links = [...page.prose.replace(/(`+).*?\1/g, '').matchAll(/\]\((?!\w+:)([^)\s]+)/g)].map(([, link]) => link);
  return links.filter((link) => {
    const [file, anchor] = link.split('#');
    const path = join(dirname(page.path), file);
    if (file && !existsSync(join(root, path))) return true;
    return !!anchor && !anchors(file ? readPage(path) : page).includes(anchor);
  });
}
