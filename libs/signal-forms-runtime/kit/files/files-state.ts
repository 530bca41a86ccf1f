import { computed, Directive, input, signal } from '@angular/core';
import type { Field, Upload } from 'signal-forms-runtime/lean';
import { isLocked, textProp, ui } from '../field/props';
import { reportBlur } from '../field/report-blur';
import { type FileEntry, listFiles, type StoredFile } from './file-entries';

/** Files that are picked or dropped, each with its progress or with the reason why it was refused. */
export class FilesState {
  private readonly seen = signal<readonly File[]>([]);
  /** Whether files are held over the drop zone. */
  readonly hovered = signal(false);
  readonly locked = computed(() => isLocked(this.field()));
  readonly entries = computed((): readonly FileEntry[] =>
    listFiles(this.stored(), this.field().uploads(), this.seen()),
  );

  /** The errors that stand on the lines of their files. */
  readonly uploadMessages = computed((): readonly string[] =>
    this.field()
      .uploads()
      .flatMap((upload) => upload.errors().map(({ message }) => message)),
  );

  constructor(private readonly field: () => Field) {
    reportBlur(field);
  }

  accept(): string | null {
    return [this.field().config().accept ?? textProp(this.field(), 'accept')].flat().join() || null;
  }

  /** The text of the drop zone. */
  prompt(): string {
    const field = this.field();
    return field.placeholder() || ui(field, field.multiple() ? 'pickFiles' : 'pickFile');
  }

  size(entry: FileEntry): string {
    return ui(this.field(), 'fileSize', { size: entry.size || 0, unit: 'byte' });
  }

  underway({ upload }: FileEntry): boolean {
    return upload?.status() === 'checking' || upload?.status() === 'uploading';
  }

  /** The name of the button that calls `remove`. */
  removeName(entry: FileEntry): string {
    return ui(this.field(), this.underway(entry) ? 'cancelItem' : 'removeItem', { name: entry.name });
  }

  /** For the `change` of a file input. */
  pick(picker: HTMLInputElement): void {
    this.add(picker.files);
    // Or picking the same file again would be no change.
    picker.value = '';
  }

  add(list: FileList | null | undefined): void {
    const files = Array.from(list ?? []);
    if (!files.length) return;
    this.seen.set([...this.entries().flatMap(({ content, upload }) => upload?.file ?? content ?? []), ...files]);
    const field = this.field();
    field.addFiles(files);
    // A file that is not sent joins the value at once, and what is wrong with it should show as soon.
    if (!field.config().upload) field.blur();
  }

  remove({ upload, identity, name }: FileEntry): void {
    const field = this.field();
    if (upload) upload.cancel();
    else field.edit(this.stored().filter((file) => file !== identity));
    field.form.announce(ui(field, 'removed', { name }));
    field.focus();
  }

  retry(upload: Upload): void {
    upload.retry();
    this.field().focus();
  }

  private stored(): readonly StoredFile[] {
    const value = this.field().shownValue();
    return Array.isArray(value) ? value.filter(Boolean) : [];
  }
}

/** Call it in an injection context. */
export const filesState = (field: () => Field): FilesState => new FilesState(field);

/** The element that takes dropped files. */
@Directive({
  selector: '[sfDropZone]',
  host: {
    '[attr.aria-disabled]': 'files().locked() || null',
    '(dragover)': 'hover($event)',
    '(dragleave)': 'files().hovered.set(false)',
    '(drop)': 'drop($event)',
  },
})
export class SfDropZone {
  readonly files = input.required<FilesState>({ alias: 'sfDropZone' });

  protected hover(event: DragEvent): void {
    // Without this, the browser opens a dropped file in place of the form.
    event.preventDefault();
    this.files().hovered.set(!this.files().locked());
  }

  protected drop(event: DragEvent): void {
    event.preventDefault();
    this.files().hovered.set(false);
    this.files().add(event.dataTransfer?.files);
  }
}
