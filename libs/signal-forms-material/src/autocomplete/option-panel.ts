import { CdkConnectedOverlay } from '@angular/cdk/overlay';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { MAT_FORM_FIELD } from '@angular/material/form-field';
import { type ListState, SfListbox, SfListOption } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { Icon } from '../parts/icon';
import { OptionFace } from '../parts/option-face';
import { BELOW_OR_ABOVE } from '../parts/overlay-positions';
import { Spinner } from '../parts/spinner';

/** The list under a combobox. */
@Component({
  selector: 'sfm-option-panel',
  imports: [CdkConnectedOverlay, Icon, OptionFace, SfListbox, SfListOption, Spinner],
  templateUrl: './option-panel.html',
  styleUrl: './option-panel.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OptionPanel {
  readonly field = input.required<Field>();
  readonly list = input.required<ListState>();
  protected readonly box = inject(MAT_FORM_FIELD);
  protected readonly positions = BELOW_OR_ABOVE;
  protected readonly width = computed(() =>
    this.list().open() ? this.box.getConnectedOverlayOrigin().nativeElement.offsetWidth : 0,
  );
  private readonly overlay = viewChild(CdkConnectedOverlay);

  constructor() {
    // The list's height, and with chips the box's, may have changed.
    afterRenderEffect(() => {
      if (!this.list().open()) return;
      this.list().drawn();
      this.field().choices.chosen();
      this.overlay()?.overlayRef?.updatePosition();
    });
  }
}
