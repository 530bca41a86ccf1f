import { httpResource } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatTabsModule } from '@angular/material/tabs';
import type { Form } from 'signal-forms-runtime';
import { CodeView } from './code-view';
import { JsonView } from './json-view';

/** A page with a form on one side, and its config and live value on the other. */
@Component({
  selector: 'app-form-page',
  imports: [CodeView, JsonView, MatTabsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <header class="page-header">
      <div>
        <h1>{{ heading() }}</h1>
        <ng-content select="p[intro]" />
      </div>
      <div class="toolbar"><ng-content select="[action]" /></div>
    </header>
    <div class="sides">
      <div class="card"><ng-content /></div>
      <section class="card flush" aria-label="Behind the form">
        <mat-tab-group animationDuration="0ms" [selectedIndex]="firstTab() === 'value' ? 1 : 0">
          <mat-tab label="Config">
            <ng-template matTabContent>
              <app-code-view
                label="Config"
                [code]="config.error() ? 'The config did not load.' : (config.value() ?? '')"
              />
            </ng-template>
          </mat-tab>
          <mat-tab label="Value">
            <ng-template matTabContent><app-json-view label="Live value" [value]="form()?.value()" /></ng-template>
          </mat-tab>
          <mat-tab label="Changes">
            <ng-template matTabContent
              ><app-json-view label="Unsaved changes" [value]="form()?.changes()"
            /></ng-template>
          </mat-tab>
        </mat-tab-group>
      </section>
    </div>
  `,
  styles: `
    .sides {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      align-items: start;
      gap: 24px;
      --code-height: calc(100vh - 100px);
    }
    @media screen and (width >= 1000px) {
      .sides {
        grid-template-columns: minmax(0, 8fr) minmax(0, 5fr);
      }
      section {
        position: sticky;
        top: 24px;
      }
    }
    @media print {
      section {
        display: none;
      }
    }
  `,
})
export class FormPage {
  readonly heading = input.required<string>();
  readonly form = input.required<Pick<Form<unknown>, 'value' | 'changes'> | undefined>();
  /** The URL of the config's source. The build copies `src/forms` to `/forms`. */
  readonly source = input.required<string>();
  readonly firstTab = input<'config' | 'value'>('config');

  protected readonly config = httpResource.text(() => this.source());
}
