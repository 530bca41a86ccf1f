import { ChangeDetectionStrategy, Component, computed, signal, ViewEncapsulation } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatProgressBar } from '@angular/material/progress-bar';
import { SfNative, type Upload } from 'signal-forms-runtime/lean';
import { FieldView } from '../parts/field-view';
import { Icon } from '../parts/icon';
import { Label } from '../parts/label';
import { Messages } from '../parts/messages';
import { reportBlur } from '../parts/report-blur';
import { type FileEntry, listFiles, type StoredFile } from './file-entries';
import { Thumbnail } from './thumbnail';

/** Files that are picked or dropped, each with its progress or with the reason why it was refused. */
@Component({
  selector: 'sfm-file',
  imports: [MatIconButton, MatProgressBar, SfNative, Icon, Label, Messages, Thumbnail],
  templateUrl: './file-field.html',
  styleUrls: ['../parts/notes.css', './file-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FileField extends FieldView {
  private readonly seen = signal<readonly File[]>([]);
  protected readonly hovered = signal(false);
  protected readonly multiple = computed(() => this.field().multiple());
  protected readonly locked = computed(() => this.field().disabled() || this.field().readonly());
  protected readonly entries = computed(() => listFiles(this.stored(), this.field().uploads(), this.seen()));

  protected readonly uploadMessages = computed(() =>
    this.field()
      .uploads()
      .flatMap((upload) => upload.errors().map(({ message }) => message)),
  );

  constructor() {
    super();
    reportBlur(this.field);
  }

  protected accept(): string | null {
    return [this.field().config().accept ?? this.text('accept')].flat().join() || null;
  }

  protected size(entry: FileEntry): string {
    return this.ui('fileSize', { size: entry.size || 0, unit: 'byte' });
  }

  protected underway(upload: Upload | undefined): boolean {
    return upload?.status() === 'checking' || upload?.status() === 'uploading';
  }

  protected pick(picker: HTMLInputElement): void {
    this.add(picker.files);
    // Or picking the same file again would be no change.
    picker.value = '';
  }

  protected hover(event: DragEvent): void {
    // Without this, the browser opens a dropped file in place of the form.
    event.preventDefault();
    this.hovered.set(!this.locked());
  }

  protected drop(event: DragEvent): void {
    event.preventDefault();
    this.hovered.set(false);
    this.add(event.dataTransfer?.files);
  }

  protected remove({ upload, identity, name }: FileEntry): void {
    const field = this.field();
    if (upload) upload.cancel();
    else field.edit(this.stored().filter((file) => file !== identity));
    field.form.announce(this.ui('removed', { name }));
    field.focus();
  }

  protected retry(upload: Upload): void {
    upload.retry();
    this.field().focus();
  }

  private add(list: FileList | null | undefined): void {
    const files = Array.from(list ?? []);
    if (!files.length) return;
    this.seen.set([...this.entries().flatMap(({ content, upload }) => upload?.file ?? content ?? []), ...files]);
    const field = this.field();
    field.addFiles(files);
    // A file that is not sent joins the value at once, and what is wrong with it should show as soon.
    if (!field.config().upload) field.blur();
  }

  private stored(): readonly StoredFile[] {
    const value = this.field().shownValue();
    return Array.isArray(value) ? value.filter(Boolean) : [];
  }
}
