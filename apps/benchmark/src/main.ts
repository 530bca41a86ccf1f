// Shows the page that the URL names, such as #ours/fields/1000. Nothing of Angular is imported before that,
// so a trace that starts first has all the script that a contender needs.
import { backwardChain, filledRows, mixedFields, options } from './field-specs';

const ours = () => import('./contenders/ours/pages');

/** Only its own pages get the HTML kit's stylesheet, which would add to the others' style work. */
async function html() {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: 'html-kit.css' });
  const loaded = new Promise((resolve) => (link.onload = resolve));
  document.head.append(link);
  return (await Promise.all([import('./contenders/html/pages'), loaded]))[0];
}

const fields = {
  floor: () => import('./contenders/floor/fields'),
  reactive: () => import('./contenders/reactive/fields'),
  'signal-forms': () => import('./contenders/signal-forms/fields'),
  formly: () => import('./contenders/formly/fields'),
  ours: async () => (await ours()).fields,
  html: async () => (await html()).fields,
};
const rows = {
  floor: () => import('./contenders/floor/rows'),
  reactive: () => import('./contenders/reactive/rows'),
  'signal-forms': () => import('./contenders/signal-forms/rows'),
  formly: () => import('./contenders/formly/rows'),
  ours: async () => (await ours()).rows,
  html: async () => (await html()).rows,
};
const focusedRows = { floor: async () => (await rows.floor()).focusing, ours: rows.ours };
const select = {
  formly: () => import('./contenders/formly/select'),
  ours: async () => (await ours()).select,
  html: async () => (await html()).select,
};

function page<Data>(
  contenders: Record<string, () => Promise<{ start(data: Data): unknown }>>,
  data: (size: number) => Data,
) {
  return async (contender: string, size: number) => (await contenders[contender]()).start(data(size));
}

const pages: Record<string, ReturnType<typeof page>> = {
  fields: page(fields, mixedFields),
  chain: page(fields, backwardChain),
  rows: page(rows, filledRows),
  focusedRows: page(focusedRows, filledRows),
  select: page(select, options),
};

function show(): void {
  const [contender, name, size] = location.hash.slice(1).split('/');
  void pages[name](contender, Number(size));
}

if (location.hash) show();
else addEventListener('hashchange', show, { once: true });
