import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { fieldView, SfLabel, SfSignaturePad, signatureState } from 'signal-forms-runtime/kit';
import { SfNative, SfOutlet, type Field } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { marked } from '../parts/marked';

export { SfSignatureAnswer } from 'signal-forms-runtime/kit';

/** A signature, drawn on a pad or made from a typed name. */
@Component({
  selector: 'sfh-signature',
  imports: [SfLabel, SfNative, SfOutlet, SfSignaturePad],
  templateUrl: './signature-field.html',
  styleUrls: ['../parts/field.css', '../parts/structure.css', './signature-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SignatureField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly state = signatureState(this.field);
  protected readonly marked = marked;
  protected readonly c = injectClasses();
}
