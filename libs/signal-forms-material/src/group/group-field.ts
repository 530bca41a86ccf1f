import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import { SfFields, SfNative } from 'signal-forms-runtime/lean';
import { ContainerView } from '../parts/container-view';
import { Label } from '../parts/label';
import { Messages } from '../parts/messages';

/** Fields that belong together, as a fieldset. */
@Component({
  selector: 'sfm-group',
  imports: [SfFields, SfNative, Label, Messages],
  templateUrl: './group-field.html',
  styleUrls: ['../parts/notes.css', '../parts/structure.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GroupField extends ContainerView {}
