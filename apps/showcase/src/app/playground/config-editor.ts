import {
  ChangeDetectionStrategy,
  Component,
  CSP_NONCE,
  DestroyRef,
  effect,
  ElementRef,
  inject,
  input,
  model,
} from '@angular/core';
import { json, jsonLanguage } from '@codemirror/lang-json';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { basicSetup } from 'codemirror';
import type { LocatedDiagnostic } from 'signal-forms-runtime/check';
import configSchema from 'signal-forms-runtime/config.schema.json';
import { ConfigInbox } from '../parts/config-inbox';
import { editorTheme } from './editor-theme';
import { completeExpression } from './expression-completion';
import { completeFromSchema, type Schema } from './schema-completion';

@Component({
  selector: 'app-config-editor',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '',
  styles: ':host { display: block; min-height: 0 }',
})
export class ConfigEditor {
  readonly text = model.required<string>();
  readonly diagnostics = input.required<readonly LocatedDiagnostic[]>();

  private readonly inbox = inject(ConfigInbox);
  private readonly extensions = [
    basicSetup,
    json(),
    jsonLanguage.data.of({ autocomplete: completeFromSchema(configSchema as Schema) }),
    jsonLanguage.data.of({ autocomplete: completeExpression }),
    lintGutter(),
    editorTheme,
    EditorView.cspNonce.of(inject(CSP_NONCE) ?? ''),
    EditorView.contentAttributes.of({ 'aria-label': 'Config as JSON', tabindex: '0' }),
    EditorView.updateListener.of(({ docChanged, state }) => docChanged && this.text.set(state.doc.toString())),
    // A dropped file is opened, not pasted in at the pointer.
    EditorView.domEventHandlers({
      drop: ({ dataTransfer }) => {
        void this.inbox.deliver(dataTransfer?.files[0]);
        return !!dataTransfer?.files.length;
      },
    }),
  ];
  private readonly view = new EditorView({
    parent: inject<ElementRef<HTMLElement>>(ElementRef).nativeElement,
    // The host is not in the document yet, so CodeMirror cannot find out where its styles go.
    root: document,
    extensions: this.extensions,
  });

  constructor() {
    const { view, extensions } = this;
    effect(() => {
      const doc = this.text();
      // A new state has no history, so Undo stops at the text that was opened.
      if (doc !== view.state.doc.toString()) view.setState(EditorState.create({ doc, extensions }));
    });
    effect(() => {
      const marks = this.diagnostics().map(({ offset, length, message, severity }) => ({
        from: this.inside(offset),
        to: this.inside(offset + length),
        message,
        severity,
      }));
      view.dispatch(setDiagnostics(view.state, marks));
    });
    inject(DestroyRef).onDestroy(() => view.destroy());
  }

  /** Puts the cursor at a diagnostic. */
  reveal(offset: number): void {
    this.view.dispatch({ selection: { anchor: this.inside(offset) }, scrollIntoView: true });
    this.view.focus();
  }

  private inside(offset: number): number {
    return Math.min(offset, this.view.state.doc.length);
  }
}
