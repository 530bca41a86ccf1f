/** What the generated configs ask of the world. A browser's questions wait until the history answers them. */
export const backend = {
  waiting: [],
  /** While the server judges, and while a history lets all settle, every question is answered at once. */
  prompt: false,
  ask: (answer) =>
    backend.prompt
      ? Promise.resolve(answer)
      : new Promise((resolve, reject) => backend.waiting.push({ answer: () => resolve(answer), reject })),
};

export const ITEMS = ['a', 'b'].flatMap((parent, at) =>
  [1, 2, 3].map((index) => ({ id: `${parent}${index}`, parent, price: 10 * at + index })),
);

const itemsOf = (parent) => ITEMS.filter((item) => !parent || item.parent === String(parent)[0]);

/** A list that is searched and paged as a source asks. */
export function listItems({ params, search, offset, pageSize, values }) {
  const all = itemsOf(params.parent).filter(({ id }) => (values ? values.includes(id) : id.includes(search ?? '')));
  const end = pageSize ? offset + pageSize : undefined;
  return backend.ask({ items: all.slice(offset, end), total: all.length, next: end < all.length ? end : null });
}

export const customFnConfig = {
  optionSources: { items: listItems },
  derivations: { twice: ({ rootFormValue }) => rootFormValue.n * 2 },
  asyncDerivations: { next: ({ rootFormValue }) => backend.ask(rootFormValue.n + 1) },
  customFunctions: { ticked: ({ rootFormValue }) => rootFormValue.c },
  asyncConditions: { ticked: ({ rootFormValue }) => backend.ask(rootFormValue.c) },
  uploaders: { files: (file) => backend.ask(`ref-${file.name}`) },
  actions: { restart: ({ form }) => form.patch({ counter: 0 }) },
};

/** Stands in for `fetch`: it echoes the number that it is sent, lists items, and takes files. */
export async function fetchStub(address, { body }) {
  const { pathname, searchParams } = new URL(address, 'http://app.test');
  const [, route, last] = pathname.split('/');
  const reply =
    route === 'files'
      ? { stored: `ref-${body.get('file').name}` }
      : route === 'items'
        ? { items: itemsOf(last) }
        : { number: Number(last ?? searchParams.get('number') ?? JSON.parse(body).number) || 0 };
  await backend.ask();
  return { ok: true, json: async () => reply };
}
