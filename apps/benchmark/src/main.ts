// Shows the page that the URL names, such as #ours/fields/1000. Nothing of Angular is imported before that,
// so a trace that starts first has all the script that a contender needs.
import { backwardChain, filledRows, mixedFields, options } from './field-specs';

const ours = () => import('./contenders/ours/pages');

/** Only a contender's own pages get its stylesheet, which would add to the others' style work. */
async function styled<Module>(href: string, module: Promise<Module>): Promise<Module> {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
  const loaded = new Promise((resolve) => (link.onload = resolve));
  document.head.append(link);
  return (await Promise.all([module, loaded]))[0];
}

const html = () => styled('html-kit.css', import('./contenders/html/pages'));

const usual = {
  floor: () => import('./contenders/floor/usual'),
  reactive: () => import('./contenders/reactive/usual'),
  formly: () => import('./contenders/formly/usual'),
  ours: () => import('./contenders/ours/usual'),
  lean: () => import('./contenders/lean/usual'),
  html: () => styled('html-kit.css', import('./contenders/html/usual')),
  surveyjs: () => styled('surveyjs.css', import('./contenders/surveyjs/usual')),
};
const fields = {
  floor: () => import('./contenders/floor/fields'),
  reactive: () => import('./contenders/reactive/fields'),
  'signal-forms': () => import('./contenders/signal-forms/fields'),
  formly: () => import('./contenders/formly/fields'),
  ours: async () => (await ours()).fields,
  html: async () => (await html()).fields,
  surveyjs: () => styled('surveyjs.css', import('./contenders/surveyjs/fields')),
};
const rows = {
  floor: () => import('./contenders/floor/rows'),
  reactive: () => import('./contenders/reactive/rows'),
  'signal-forms': () => import('./contenders/signal-forms/rows'),
  formly: () => import('./contenders/formly/rows'),
  ours: async () => (await ours()).rows,
  html: async () => (await html()).rows,
};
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
  usual: page(usual, () => undefined),
  fields: page(fields, mixedFields),
  chain: page(fields, backwardChain),
  rows: page(rows, filledRows),
  select: page(select, options),
};

function show(): void {
  const [contender, name, size] = location.hash.slice(1).split('/');
  void pages[name](contender, Number(size));
}

if (location.hash) show();
else addEventListener('hashchange', show, { once: true });
