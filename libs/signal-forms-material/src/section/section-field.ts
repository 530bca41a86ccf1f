import {
  afterNextRender,
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  linkedSignal,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { SfFields, SfNative } from 'signal-forms-runtime/lean';
import { ContainerView } from '../parts/container-view';
import { FontIcon } from '../parts/font-icon';
import { Icon } from '../parts/icon';
import { Messages } from '../parts/messages';
import { placeOf } from '../parts/place';

/** Fields under a heading that folds them away, and that counts the errors among them. */
@Component({
  selector: 'sfm-section',
  imports: [FontIcon, SfFields, SfNative, Icon, Messages],
  templateUrl: './section-field.html',
  styleUrls: ['../parts/notes.css', '../parts/structure.css', './section-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SectionField extends ContainerView {
  protected readonly collapsible = computed(() => !this.reading() && this.field().props()['collapsible'] !== false);
  protected readonly open = computed(() => !this.collapsible() || this.field().expanded());
  protected readonly errorCount = computed(() => this.field().allShownErrors().length);
  protected readonly title = computed(() => this.field().label() || this.text('title') || this.field().key);

  private readonly idle = signal(false);

  /** Closed content waits until all that is in view has been drawn. Once drawn, it stays. */
  protected readonly drawn = linkedSignal<boolean, boolean>({
    source: () => this.open() || this.idle(),
    computation: (wanted, before) => wanted || !!before?.value,
  });

  constructor() {
    super();
    const app = inject(ApplicationRef);
    afterNextRender(() => {
      // An array may have hundreds of rows, so the content of a section in a row waits until it is opened.
      if (!this.open() && !placeOf(this.field()).length) void app.whenStable().then(() => this.idle.set(true));
    });
  }
}
