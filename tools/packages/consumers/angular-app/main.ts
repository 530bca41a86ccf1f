import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { withMaterial } from 'signal-forms-material';
import { defineForm, provideSignalForms, SfForm, type FormValue } from 'signal-forms-runtime';

const order = defineForm({
  fields: [
    { key: 'name', type: 'input', label: 'Name', required: true },
    { key: 'quantity', type: 'number', label: 'Quantity' },
    { key: 'total', type: 'number', label: 'Total', readonly: true, derivation: 'quantity * 4' },
    { type: 'submit', label: 'Order' },
  ],
});

@Component({
  selector: 'app-root',
  imports: [SfForm],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<sf-form [config]="order" [action]="save" /><output>{{ saved() }}</output>`,
})
class App {
  protected readonly order = order;
  protected readonly saved = signal('');
  protected readonly save = ({ name, total }: Partial<FormValue<typeof order>>) => this.saved.set(`${name}: ${total}`);
}

bootstrapApplication(App, { providers: [provideSignalForms(withMaterial())] });
