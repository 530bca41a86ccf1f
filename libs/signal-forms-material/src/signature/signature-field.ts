import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { fieldView, SfLabel, SfSignaturePad, signatureState } from 'signal-forms-runtime/kit';
import { SfNative, SfOutlet, type Field } from 'signal-forms-runtime/lean';

export { SfSignatureAnswer } from 'signal-forms-runtime/kit';

/** A signature, drawn on a pad or made from a typed name. */
@Component({
  selector: 'sfm-signature',
  imports: [SfLabel, SfNative, SfOutlet, SfSignaturePad],
  templateUrl: './signature-field.html',
  styleUrls: ['../parts/notes.css', '../parts/messages.css', './signature-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SignatureField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly state = signatureState(this.field);
}
