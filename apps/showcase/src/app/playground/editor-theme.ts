import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const token = (name: string) => `var(--mat-sys-${name})`;
const tint = (percent: number) => `color-mix(in srgb, ${token('primary')} ${percent}%, transparent)`;

/** CodeMirror in the page's colours, light or dark. */
export const editorTheme = [
  EditorView.theme({
    '&': { height: '100%', fontSize: '13px' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'var(--code-font)', lineHeight: '1.55' },
    '.cm-content': { paddingBlock: '12px' },
    '.cm-cursor': { borderColor: token('on-surface') },
    '.cm-gutters': { background: 'var(--card-colour)', color: token('on-surface-variant'), border: 'none' },
    '.cm-activeLine, .cm-activeLineGutter': { background: tint(6) },
    '.cm-selectionBackground': { background: `${tint(25)} !important` },
    '.cm-tooltip, .cm-panels, .cm-foldPlaceholder': {
      background: token('surface-container-high'),
      color: token('on-surface'),
      borderColor: token('outline-variant'),
    },
    '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
      background: token('primary'),
      color: token('on-primary'),
    },
    '.cm-completionIcon': { display: 'none' },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, color: 'var(--code-key)' },
      { tag: tags.string, color: 'var(--code-string)' },
      { tag: [tags.number, tags.bool, tags.null], color: 'var(--code-literal)' },
    ]),
  ),
];
