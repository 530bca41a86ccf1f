import { signal, type Signal } from '@angular/core';
import type { FieldError, Upload } from '../../config/field';
import { firstValue } from '../../data/eventual';
import { NONE, isList, isRecord, own, toList } from '../../data/values';
import { emptyRule, siteOf } from '../../kernel/compile/rules';
import { Cell } from '../../kernel/signals/cell';
import { memo } from '../../kernel/signals/graph';
import { applies, argumentOf, partialErrors, stamp } from '../../kernel/tree/checks';
import type { Incoming, Work } from '../../kernel/tree/ports';
import { engineError, toError, type RawError } from '../../kernel/tree/raw-error';
import { FAILED, begin } from '../../kernel/tree/reading';
import type { ValueNode } from '../../kernel/tree/value-node';
import { ForbiddenRequest, Http } from '../async/http';
import { readReply } from '../async/replies';
import { buildRequest } from '../async/requests';
import { appendFiles, emptyFileError, takesSeveral } from '../files/feature';
import type { UploadPlan } from './compile';

declare module '../../kernel/tree/value-node' {
  interface ValueNode {
    /** Files that were on their way when its rules ended. Under a new config they are sent again. */
    interrupted?: readonly File[];
  }
}

const PER_FILE = ['fileType', 'minFileSize', 'maxFileSize', 'imageSize', 'imageRatio'];
const PER_LIST = ['maxTotalSize', 'maxItems', 'maxLength'];

type Status = ReturnType<Upload['status']>;

class FileUpload implements Upload {
  readonly status = signal<Status>('checking');
  readonly progress = signal(0);
  readonly rawErrors = signal<readonly RawError[]>(NONE);
  readonly errors: Signal<readonly FieldError[]> = memo(() =>
    this.rawErrors().map((rawError) => toError(this.owner.field, rawError)),
  );
  controller = new AbortController();

  constructor(
    readonly file: File,
    private readonly owner: Uploads,
  ) {}

  isRunning(): boolean {
    return this.status() === 'checking' || this.status() === 'uploading';
  }

  cancel(): void {
    this.owner.field.tree.write('edit', () => this.owner.finish(this, 'cancelled'));
  }

  retry(): void {
    this.owner.field.tree.write(
      'edit',
      () => (this.status() === 'failed' || this.status() === 'cancelled') && this.owner.start(this),
    );
  }
}

/** The files of one field that are on their way. A file becomes part of the value when it has arrived. */
export class Uploads implements Work, Incoming {
  private readonly current = new Cell<readonly FileUpload[]>(NONE);

  constructor(
    readonly field: ValueNode,
    private readonly plan: UploadPlan,
  ) {
    if (!field.interrupted?.length) return;
    field.tree.afterWrite(() => {
      for (const file of field.interrupted ?? NONE) this.start(new FileUpload(file, this));
      field.interrupted = NONE;
    });
  }

  list(): readonly Upload[] {
    return this.current.get();
  }

  takes(value: unknown): boolean {
    const isFile = (item: unknown): item is File => item instanceof Blob;
    if (!isList(value) || !value.some(isFile)) return false;
    this.field.enter(value.filter((item) => !isFile(item)));
    this.field.addFiles(value.filter(isFile));
    return true;
  }

  written(how: string): void {
    if (how === 'empty') this.restart();
  }

  add(files: readonly File[]): void {
    for (const upload of this.current.peek()) {
      if (upload.status() === 'rejected' || !takesSeveral(this.field)) this.finish(upload, 'cancelled');
    }
    for (const file of files) this.start(new FileUpload(file, this));
  }

  start(upload: FileUpload): void {
    const { tree } = this.field;
    const { signal: abortSignal } = (upload.controller = new AbortController());
    if (!this.current.peek().includes(upload)) this.current.set([...this.current.peek(), upload]);
    upload.status.set('checking');
    upload.progress.set(0);
    upload.rawErrors.set(NONE);
    tree.running.add(upload as object);
    const end = (status: Status, rawErrors?: readonly RawError[], then?: () => void): void =>
      tree.write(
        'edit',
        () =>
          upload.controller.signal === abortSignal &&
          upload.isRunning() &&
          (this.finish(upload, status, rawErrors), then?.()),
      );

    this.check(upload)
      .then(async (rawErrors) => {
        if (rawErrors.length || abortSignal.aborted) return end('rejected', rawErrors);
        upload.status.set('uploading');
        const { name, size, type } = upload.file;
        const ref = await this.send(upload);
        end('done', NONE, () => appendFiles(this.field, [{ name, size, type, ref }]));
      })
      .catch((cause: unknown) => {
        if (cause instanceof ForbiddenRequest) tree.reportRule(`${this.field.plan.place}.upload`, cause);
        end('failed', [{ ...engineError('uploadFailed', { name: upload.file.name }), cause }]);
      });
  }

  finish(upload: FileUpload, status: Status, rawErrors: readonly RawError[] = NONE): void {
    const { tree } = this.field;
    if (upload.status() === 'done') return;
    upload.controller.abort();
    upload.status.set(status);
    upload.rawErrors.set(rawErrors);
    if (status === 'done') upload.progress.set(1);
    if (!rawErrors.length) this.current.set(this.current.peek().filter((other) => other !== upload));
    tree.running.delete(upload as object);
    tree.events.emit('upload', this.field, { value: { file: upload.file, status } });
  }

  /** The field's own rules for files, before anything is sent. */
  private async check(upload: FileUpload): Promise<readonly RawError[]> {
    const { field } = this;
    const list = this.current.peek();
    const present = field.draft();
    const earlier = list.slice(0, list.indexOf(upload)).filter((other) => other.isRunning());
    const all = takesSeveral(field)
      ? [...(isList(present) ? present : NONE), ...earlier.map(({ file }) => file), upload.file]
      : [upload.file];
    const rawErrors = [...toList(emptyFileError([upload.file]) ?? field.plan.traits.holdsOneFile?.(upload.file))];
    for (const validator of rawErrors.length ? NONE : field.validators()) {
      const { check, name, severity, rule } = validator;
      const files = PER_FILE.includes(name) ? [upload.file] : PER_LIST.includes(name) ? all : undefined;
      if (!files || check.type !== 'builtIn' || severity === 'warning' || !applies(field, validator)) continue;
      const argument = begin(field, rule, () => argumentOf(field, check));
      const found = argument && check.definition.check(files, argument.value);
      rawErrors.push(...stamp(field, validator, partialErrors(found instanceof Promise ? await found : found)));
    }
    return rawErrors.map((rawError) => ({ ...rawError, urgent: true }));
  }

  private async send(upload: FileUpload): Promise<unknown> {
    const { field, plan } = this;
    const { tree } = field;
    const { controller, file } = upload;
    let cancelTimeout: (() => void) | undefined;
    const onProgress = (share: number): void => {
      cancelTimeout?.();
      if (controller.signal.aborted) return;
      upload.progress.set(share);
      cancelTimeout = tree.clock.after(plan.timeoutMs, () =>
        controller.abort(new Error(`No progress for ${plan.timeoutMs} ms.`)),
      );
    };
    controller.signal.addEventListener('abort', () => cancelTimeout?.());
    onProgress(0);
    const transfer = (): unknown => {
      const { fn } = plan;
      if (fn)
        return begin(field, emptyRule(siteOf(field.plan), `${field.plan.place}.upload`), () =>
          tree.functions.call(fn, file, { abortSignal: controller.signal, onProgress }),
        );
      const request = plan.request && buildRequest(field, plan.request);
      if (!request || request === FAILED || request.refusal) throw new Error('The request cannot be made.');
      const body = new FormData();
      for (const [name, value] of Object.entries(isRecord(request.body) ? request.body : {}))
        body.append(name, String(value as string));
      body.append('file', file);
      return tree.part(Http).send({ ...request, body }, controller.signal, onProgress);
    };
    const reply = await firstValue(transfer(), controller.signal);
    return plan.response
      ? readReply(field, plan.response, reply)
      : (own(reply, 'ref') ?? readReply(field, undefined, reply));
  }

  /** A file counts while its field is submitted, even if that has been disabled since. */
  pending(): boolean {
    return this.current.get().some((upload) => upload.isRunning()) && this.field.isActive();
  }

  rawErrors(): readonly RawError[] {
    return this.current.get().length && this.field.isActive()
      ? this.current.get().flatMap((upload) => upload.rawErrors())
      : NONE;
  }

  retry(): void {
    for (const upload of this.current.peek()) if (upload.status() === 'failed') this.start(upload);
  }

  restart(): void {
    this.field.interrupted = NONE;
    for (const upload of this.current.peek()) this.finish(upload, 'cancelled');
  }

  stop(): void {
    const unsent = this.current.peek().filter((upload) => upload.status() !== 'rejected');
    this.restart();
    this.field.interrupted = unsent.map(({ file }) => file);
  }
}
