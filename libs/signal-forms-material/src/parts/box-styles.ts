import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';

/** Brings the styles of a `mat-form-field`. As a type's own `styleUrl`, they would be in the script of each type again. */
@Component({
  selector: 'sfm-box-styles',
  template: '',
  styleUrls: ['./box.css', './affixes.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BoxStyles {}
