import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  Directive,
  DOCUMENT,
  effect,
  ElementRef,
  inject,
  input,
  PendingTasks,
  signal,
} from '@angular/core';
import type { Field } from 'signal-forms-runtime/lean';
import type { default as SignaturePad } from 'signature_pad';
import { partOf } from '../field/part-of';
import { isLocked, ui } from '../field/props';
import { reportBlur } from '../field/report-blur';
import { HEIGHT, INK, pictureOf, sign, WIDTH, written } from './pictures';

/** A signature that is drawn or typed. */
export class SignatureState {
  private readonly document = inject(DOCUMENT);
  /** The last picture that was made here, and the name that it was made from. */
  private readonly made = signal<{ readonly url: string; readonly name?: string } | undefined>(undefined);
  private readonly picture = computed(() => pictureOf(this.field(), this.document.URL));
  private readonly current = computed(() => (this.made()?.url === this.picture() ? this.made() : undefined));

  readonly signed = computed(() => this.field().shownValue() !== null || this.field().uploads().length > 0);
  /** @internal Whether the value is what is on the pad. */
  readonly isDrawn = computed(() => !!this.current() && this.current()?.name === undefined);
  /** Whether a stroke counts. A signature from elsewhere has to be cleared first, or a stray touch would replace it. */
  readonly drawable = computed(() => !isLocked(this.field()) && (!this.signed() || this.isDrawn()));

  constructor(private readonly field: () => Field) {
    reportBlur(field);
  }

  /** The picture to show over the pad, or `''`. */
  image(): string {
    return this.isDrawn() ? '' : this.picture();
  }

  /** What stands on the pad in place of a picture: the prompt, or that there is a signature which cannot be shown. */
  note(): string {
    const field = this.field();
    return this.picture()
      ? ''
      : this.signed()
        ? ui(field, 'signed')
        : isLocked(field)
          ? ''
          : ui(field, 'drawSignature');
  }

  /** The text box for the name, as a field of the type `input` for `sfOutlet`. It has the field's messages. */
  readonly nameBox = computed((): Field => {
    const field = this.field();
    const text = computed(() => this.current()?.name ?? (this.signed() ? '' : this.blank()));
    return partOf(field, 'name', () => ({ labelHtml: undefined, addons: undefined }), {
      type: 'input',
      label: computed(() => ui(field, 'typeSignature')),
      props: computed(() => ({ appearance: field.props()['appearance'], autocomplete: 'off' })),
      required: computed(() => false),
      text,
      shownValue: text,
      editText: (name) => this.type(name),
    });
  });

  /** White space in the box, which is no signature yet. */
  private readonly blank = signal('');

  clearable(): boolean {
    return this.signed() && !isLocked(this.field());
  }

  /** The button for this goes, so the focus moves to the text box. */
  clear(): void {
    this.type('');
    this.field().focus();
  }

  /** Whether to offer `retry`, after an upload has failed. */
  failed(): boolean {
    return this.field()
      .uploads()
      .some(({ status }) => status() === 'failed');
  }

  retry(): void {
    this.field().retry();
    this.field().focus();
  }

  /** @internal */
  take(url: string, name?: string): void {
    this.made.set({ url, name });
    sign(this.field(), url);
  }

  private type(name: string): void {
    const field = this.field();
    this.blank.set(name.trim() ? '' : name);
    if (name.trim()) return this.take(written(name.trim().slice(0, 200), this.document), name);
    for (const upload of field.uploads()) upload.cancel();
    field.edit(null);
  }
}

/** Call it in an injection context. */
export const signatureState = (field: () => Field): SignatureState => new SignatureState(field);

/** The surface that a signature is drawn on. Its box should be three times as wide as it is high. */
@Directive({
  selector: 'canvas[sfSignaturePad]',
  host: { width: `${WIDTH}`, height: `${HEIGHT}`, 'aria-hidden': 'true' },
})
export class SfSignaturePad {
  readonly state = input.required<SignatureState>({ alias: 'sfSignaturePad' });
  private readonly canvas = inject<ElementRef<HTMLCanvasElement>>(ElementRef).nativeElement;
  private readonly pad = signal<SignaturePad | undefined>(undefined);

  constructor() {
    const tasks = inject(PendingTasks);
    afterNextRender(() => tasks.run(() => this.start()));
    effect((onCleanup) => {
      const pad = this.pad();
      if (!pad || !this.state().drawable()) return;
      pad.on();
      onCleanup(() => pad.off());
    });
    effect(() => {
      const pen = this.pad() && !this.state().isDrawn() && this.canvas.getContext('2d');
      if (!pen) return;
      pen.resetTransform();
      this.pad()?.clear();
    });
  }

  private async start(): Promise<void> {
    const { canvas } = this;
    // A simulated DOM, as in an application's unit tests, draws nothing.
    if (typeof CanvasRenderingContext2D === 'undefined') return;
    const { default: Pad } = await import('signature_pad');
    const pad = new Pad(canvas, { penColor: INK, minWidth: 0.8, maxWidth: 2.4 });
    pad.off();
    // The pad counts in the pixels of the page, and the box may have any size by now.
    pad.addEventListener('beginStroke', () => {
      const { width, height } = canvas.getBoundingClientRect();
      canvas.getContext('2d')?.setTransform(WIDTH / width, 0, 0, HEIGHT / height, 0, 0);
    });
    pad.addEventListener('endStroke', () => this.state().take(canvas.toDataURL()));
    this.pad.set(pad);
  }
}

/** The `display` of a signature: its picture. */
@Component({
  selector: 'sf-signature-answer',
  template: `
    @let signed = field().form.translate('ui.signed');
    @if (picture(); as address) {
      <img width="240" height="80" [src]="address" [alt]="signed" />
    } @else {
      <bdi>{{ signed }}</bdi>
    }
  `,
  styles: 'img { display: block; max-width: 100%; border-radius: 4px; background: #fff; object-fit: contain }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfSignatureAnswer {
  readonly field = input.required<Field>();
  private readonly document = inject(DOCUMENT);
  protected readonly picture = computed(() => pictureOf(this.field(), this.document.URL));
}
