import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { containerView, fieldView, SfLabel, tabsState, tabState } from 'signal-forms-runtime/kit';
import { SfFields, SfNative, type Field } from 'signal-forms-runtime/lean';
import { Messages } from '../parts/messages';

/** Tabs, each of which counts its errors. A form that is only read shows all of them, one below the other. */
@Component({
  selector: 'sfm-tabs',
  imports: [SfFields, SfLabel, SfNative, Messages],
  templateUrl: './tabs-field.html',
  styleUrls: ['../parts/notes.css', '../parts/structure.css', './tabs-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TabsField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly state = tabsState(this.field);
}

/** The panel of a tab. */
@Component({
  selector: 'sfm-tab',
  imports: [SfFields, Messages],
  templateUrl: './tab-field.html',
  host: { '[style.display]': 'state.open() ? null : "none"' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TabField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly container = containerView(this.field);
  protected readonly state = tabState(this.field);
}
