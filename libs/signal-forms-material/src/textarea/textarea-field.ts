import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import { MatInput } from '@angular/material/input';
import { Addons } from '../addons/addons';
import { AdornedView } from '../addons/adorned-view';
import { BOX_PARTS } from '../parts/box-parts';
import { TextEntry } from '../parts/text-entry';
import { Autosize } from './autosize';

/** Text of several lines, in a box that grows with it. */
@Component({
  selector: 'sfm-textarea',
  imports: [BOX_PARTS, MatInput, Autosize, Addons, TextEntry],
  templateUrl: './textarea-field.html',
  styleUrl: '../parts/box.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TextareaField extends AdornedView {}
