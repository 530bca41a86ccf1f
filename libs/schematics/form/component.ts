import { strings } from '@angular-devkit/schematics';
import { LEAN, type Imported } from '../kits';

interface ComponentParts {
  readonly name: string;
  readonly className: string;
  readonly selector: string;
  readonly functions: readonly Imported[];
}

/** As Angular names a component's class, unless the file imports that name. */
export const classNameOf = (name: string): string =>
  strings.classify(name).replace(/^(Component|JsonPipe|SfForm)$/, '$1Form');

export function componentText({ name, className, selector, functions }: ComponentParts): string {
  const ofLean = functions.filter(({ from }) => from === LEAN).map(({ name }) => name);
  const ofKit = functions.filter(({ from }) => from !== LEAN);
  return `import { JsonPipe } from '@angular/common';
import { Component, signal } from '@angular/core';
${ofKit.map(({ name, from }) => `import { ${name} } from '${from}';`).join('\n')}
import { ${['provideSignalForms', 'SfForm', ...ofLean].join(', ')} } from '${LEAN}';
import config from './${name}.form.json';

@Component({
  selector: '${selector}',
  imports: [JsonPipe, SfForm],
  // What the config uses. When it needs more, the error names the function to add.
  providers: [
    provideSignalForms(
${functions.map(({ name }) => `      ${name}(),`).join('\n')}
    ),
  ],
  template: \`
    <sf-form [config]="config" [action]="save" />
    @if (saved(); as value) {
      <pre>{{ value | json }}</pre>
    }
  \`,
})
export class ${className} {
  protected readonly config = config;
  protected readonly saved = signal<unknown>(null);

  /** Gets the value once it is valid. It may be async, and may return a list of errors. */
  protected readonly save = (value: unknown) => this.saved.set(value);
}
`;
}
