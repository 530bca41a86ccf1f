import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { combineFeatures, SfWrapped, withFunctions, withWrappers, type ActionContext } from 'signal-forms-runtime';

@Component({
  selector: 'app-titled-box',
  imports: [SfWrapped],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (title()) {
      <p class="title">{{ title() }}</p>
    }
    <ng-container sfWrapped />
  `,
  styles: `
    :host {
      display: block;
      margin-block-end: 12px;
      padding: 16px;
      border: 1px solid var(--mat-sys-outline-variant);
      border-radius: var(--mat-sys-corner-medium);
    }
    .title {
      margin: 0 0 12px;
      font: var(--mat-sys-title-medium);
    }
  `,
})
class TitledBox {
  readonly title = input<string>();
}

export const DEMO_WRAPPERS = ['section', 'arraySection'];
export const DEMO_ACTIONS = { logClick: ({ field }: ActionContext) => console.info(`logClick at "${field.path()}"`) };

/** What ng-forge's own demos register, and so what its example configs name. */
export const withDemoParts = () =>
  combineFeatures(
    withWrappers(...DEMO_WRAPPERS.map((name) => ({ name, component: TitledBox }))),
    withFunctions({ actions: DEMO_ACTIONS }),
  );
