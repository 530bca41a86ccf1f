import type { FieldConfig } from 'signal-forms-runtime/core';
import { ALWAYS, any, NEVER, plainText } from '../common/expression-text';
import { canBePages, type Placed, type PlacedLayout } from '../common/gather-groups';
import { MAX_FIELDS, MAX_NESTING } from '../common/limits';
import { Refusal } from '../common/report';
import { compact } from '../common/source-json';
import type { Settings } from '../common/settings';
import { labelFromKey } from '../json-schema/presentation';
import { labelOf } from './control-look';
import { placeControl, type Context } from './controls';
import { hiddenWhile } from './kept-values';
import { statesOf, type States } from './rule';

/** What one element of a UI schema draws. `asTab` is the position of one that stands in a Categorization. */
export function placeElement(element: Settings, context: Context, asTab?: number): Placed[] {
  if (context.depth > MAX_NESTING)
    throw new Refusal('limit', element.place, `Elements are nested over ${MAX_NESTING} deep.`);
  if (++context.count.elements > MAX_FIELDS)
    throw new Refusal('limit', 'uiSchema', `There are over ${MAX_FIELDS} elements.`);
  const options = element.object('options');
  const locked = options.flag('readonly') ?? options.flag('readOnly');
  const ruled = statesOf(element, context.base);
  const own: States = {
    ...(locked !== undefined && !ruled.disabled && { readonly: locked ? ALWAYS : NEVER }),
    ...ruled,
  };
  // An element that says whether it takes edits overrules the layouts around it.
  if (own.disabled ?? own.readonly) Object.assign(own, { disabled: NEVER, readonly: NEVER, ...own });

  const type = element.text('type') ?? (element.keys.includes('scope') ? 'Control' : 'VerticalLayout');
  const isCategory = type === 'Category' && asTab !== undefined;
  const placed = isCategory ? [] : placeOfType(type, element, options, own, context);
  const result =
    asTab === undefined
      ? placed
      : layoutOf(
          { type: 'tab', label: titleOf(element) ?? `${asTab + 1}` },
          isCategory ? childrenOf(element, own, context, 1) : placed,
          element,
          own,
        );
  options.finish();
  element.finish();
  return result;
}

function placeOfType(type: string, element: Settings, options: Settings, own: States, context: Context): Placed[] {
  switch (type) {
    case 'Control':
    case 'ListWithDetail':
      return placeControl(element, options, own, context);
    case 'Label': {
      const label = plainText(element.text('text')) ?? titleOf(element);
      const text = { type: 'text', label, props: { elementType: `h${Math.min(6, context.headingLevel)}` } };
      return label ? [{ field: hiddenWhile(text, own.hidden), place: element.place }] : [];
    }
    case 'Categorization':
      return categorization(element, options, own, context);
    case 'HorizontalLayout': {
      const cells = element.objects('elements').map((child) => placeElement(child, inside(context, own)));
      const children = cells.flatMap((cell) =>
        cell.length > 1 ? { layout: { type: 'container' }, children: cell } : cell,
      );
      return layoutOf({ type: 'row' }, children, element, own);
    }
    case 'Group':
    case 'Category': {
      const label = titleOf(element);
      const section = label ? { type: 'section', label, props: { collapsible: false } } : { type: 'container' };
      return layoutOf(section, childrenOf(element, own, context, label ? 1 : 0), element, own);
    }
    case 'VerticalLayout': {
      const inner = { ...inside(context, own), isTop: context.isTop && !own.hidden };
      const children = element.objects('elements').flatMap((child) => placeElement(child, inner));
      return own.hidden ? layoutOf({ type: 'container' }, children, element, own) : children;
    }
  }
  const like = element.keys.includes('elements') ? 'Group' : element.keys.includes('scope') ? 'Control' : undefined;
  const outcome = like ? `It is read as a ${like}.` : 'It is left out.';
  element.warn(like ? 'approximated' : 'unsupported', 'type', `"${type}" is a renderer of your own. ${outcome}`);
  return like ? placeOfType(like, element, options, own, context) : [];
}

function inside(context: Context, own: States, headings = 0): Context {
  const hidden = any([context.states.hidden ?? NEVER, own.hidden ?? NEVER]);
  const states = { ...context.states, ...own, hidden };
  return { ...context, states, depth: context.depth + 1, headingLevel: context.headingLevel + headings, isTop: false };
}

function childrenOf(element: Settings, own: States, context: Context, headings: number): Placed[] {
  const inner = inside(context, own, headings);
  return element.objects('elements').flatMap((child) => placeElement(child, inner));
}

/** A layout whose elements all came to nothing is left out. */
function layoutOf(layout: FieldConfig, children: Placed[], element: Settings, own: States): PlacedLayout[] {
  if (!children.length && (!layout.label || element.list('elements')?.length)) return [];
  return [{ layout: hiddenWhile(compact(layout), own.hidden), children }];
}

function titleOf(element: Settings): string | undefined {
  const label = labelOf(element);
  const key = label === undefined ? element.text('i18n') : undefined;
  if (!key) return label || undefined;
  element.warn('approximated', 'i18n', 'A UI schema holds no translations, so the label is made from this key.');
  return plainText(labelFromKey(key.replace(/\.(label|text)$/, '').replace(/.*\./, '')));
}

function categorization(element: Settings, options: Settings, own: States, context: Context): Placed[] {
  const inner = inside(context, own);
  const tabs = element
    .objects('elements')
    .flatMap((child, index) => placeElement(child, inner, index) as PlacedLayout[]);
  if (options.text('variant') === 'stepper') {
    // A wizard always has its buttons.
    options.flag('showNavButtons');
    if (context.isTop && canBePages(tabs))
      return tabs.map(({ layout, children }) => ({
        layout: hiddenWhile({ ...layout, type: 'page' }, own.hidden),
        children,
      }));
    options.warn(
      'approximated',
      'variant',
      'Pages stand at the top of a form, and in no object. These steps are tabs.',
    );
  }
  return layoutOf({ type: 'tabs' }, tabs, element, own);
}
