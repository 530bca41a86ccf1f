import { ChangeDetectionStrategy, Component, computed, inject, input, model } from '@angular/core';
import { MatTabsModule } from '@angular/material/tabs';
import type { Field, Form } from 'signal-forms-runtime';
import { dependencyGraph } from 'signal-forms-runtime/check';
import { ɵfindField } from 'signal-forms-runtime/core';
import { JsonView } from '../parts/json-view';
import { DependencyPicture } from './dependency-picture';
import { fieldsInside } from './field-list';
import { PlaygroundState } from './playground-state';
import { ServerVerdict } from './server-verdict';

/** The tabs that look into the playground's form. */
@Component({
  selector: 'app-form-inspector',
  imports: [DependencyPicture, JsonView, MatTabsModule, ServerVerdict],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './form-inspector.html',
  styleUrl: './form-inspector.css',
})
export class FormInspector {
  readonly form = input.required<Form>();
  /** The field to explain. */
  readonly field = model<Field>();

  protected readonly state = inject(PlaygroundState);
  protected readonly problems = computed(() => [...this.form().errors(), ...this.form().warnings()]);
  protected readonly edges = computed(() => dependencyGraph(this.state.config()));

  private readonly fields = computed(() => fieldsInside(this.form().root));
  /** These cannot be clicked in the form. Cases of a variant may share a path, which explains the one that counts. */
  protected readonly hiddenFields = computed(() => {
    const form = this.form();
    return this.fields().filter(
      (field) =>
        field.key &&
        !field.implied &&
        (field.hidden() || field.type === 'hidden') &&
        ɵfindField(form, field.path()) === field,
    );
  });
  protected readonly explanation = computed(() => {
    const field = this.field();
    return field && this.fields().includes(field) ? this.form().explain(field.path()) : undefined;
  });
}
