import { computed, signal, type Signal } from '@angular/core';
import type { FieldError, Upload } from '../../api/field';
import type { UploadPlan } from '../../compile/plan';
import { emptyRule, siteOf } from '../../compile/rules';
import { NONE, isList, isRecord, own } from '../../data/values';
import { Cell } from '../../tasks/cell';
import { firstValue } from '../../tasks/eventual';
import { ForbiddenRequest } from '../../tasks/http';
import { FAILED } from '../rules/reading';
import { readReply } from '../rules/replies';
import { begin, buildRequest } from '../rules/requests';
import type { Work } from '../rules/work';
import { applies, argumentOf, findingsOf, stamp } from '../validation/checks';
import { engineFault, toError, type Fault } from '../validation/fault';
import { emptyFileFaults } from '../validation/field-faults';
import type { ValueNode } from './value-node';

const PER_FILE = ['fileType', 'minFileSize', 'maxFileSize', 'imageSize', 'imageRatio'];
const PER_LIST = ['maxTotalSize', 'maxItems', 'maxLength'];

type Status = ReturnType<Upload['status']>;

class FileUpload implements Upload {
  readonly status = signal<Status>('checking');
  readonly progress = signal(0);
  readonly faults = signal<readonly Fault[]>(NONE);
  readonly errors: Signal<readonly FieldError[]> = computed(() =>
    this.faults().map((fault) => toError(this.owner.field, fault)),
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
    this.owner.field.form.write('edit', () => this.owner.finish(this, 'cancelled'));
  }

  retry(): void {
    this.owner.field.form.write(
      'edit',
      () => (this.status() === 'failed' || this.status() === 'cancelled') && this.owner.start(this),
    );
  }
}

/** The files of one field that are on their way. A file becomes part of the value when it has arrived. */
export class Uploads implements Work {
  readonly list = new Cell<readonly FileUpload[]>(NONE);

  constructor(
    readonly field: ValueNode,
    private readonly plan: UploadPlan,
  ) {
    if (!field.interrupted.length) return;
    field.form.afterWrite(() => {
      for (const file of field.interrupted) this.start(new FileUpload(file, this));
      field.interrupted = NONE;
    });
  }

  add(files: readonly File[]): void {
    for (const upload of this.list.peek()) {
      if (upload.status() === 'rejected' || !this.field.takesSeveral()) this.finish(upload, 'cancelled');
    }
    for (const file of files) this.start(new FileUpload(file, this));
  }

  start(upload: FileUpload): void {
    const { form } = this.field;
    const { signal: abortSignal } = (upload.controller = new AbortController());
    if (!this.list.peek().includes(upload)) this.list.set([...this.list.peek(), upload]);
    upload.status.set('checking');
    upload.progress.set(0);
    upload.faults.set(NONE);
    form.running.add(upload as object);
    const end = (status: Status, faults?: readonly Fault[], then?: () => void): void =>
      form.write(
        'edit',
        () =>
          upload.controller.signal === abortSignal &&
          upload.isRunning() &&
          (this.finish(upload, status, faults), then?.()),
      );

    this.check(upload)
      .then(async (faults) => {
        if (faults.length || abortSignal.aborted) return end('rejected', faults);
        upload.status.set('uploading');
        const { name, size, type } = upload.file;
        const ref = await this.send(upload);
        end('done', NONE, () => this.field.append([{ name, size, type, ref }]));
      })
      .catch((cause: unknown) => {
        if (cause instanceof ForbiddenRequest) form.reportRule(`${this.field.plan.place}.upload`, cause);
        end('failed', [{ ...engineFault('uploadFailed', { name: upload.file.name }), cause }]);
      });
  }

  finish(upload: FileUpload, status: Status, faults: readonly Fault[] = NONE): void {
    const { form } = this.field;
    if (upload.status() === 'done') return;
    upload.controller.abort();
    upload.status.set(status);
    upload.faults.set(faults);
    if (status === 'done') upload.progress.set(1);
    if (!faults.length) this.list.set(this.list.peek().filter((other) => other !== upload));
    form.running.delete(upload as object);
    form.events.emit('upload', this.field, { value: { file: upload.file, status } });
  }

  /** The field's own rules for files, before anything is sent. */
  private async check(upload: FileUpload): Promise<readonly Fault[]> {
    const { field } = this;
    const list = this.list.peek();
    const present = field.draft();
    const earlier = list.slice(0, list.indexOf(upload)).filter((other) => other.isRunning());
    const all = field.takesSeveral()
      ? [...(isList(present) ? present : NONE), ...earlier.map(({ file }) => file), upload.file]
      : [upload.file];
    const faults = [...emptyFileFaults([upload.file])];
    for (const validator of faults.length ? NONE : field.validators()) {
      const { check, name, severity, rule } = validator;
      const files = PER_FILE.includes(name) ? [upload.file] : PER_LIST.includes(name) ? all : undefined;
      if (!files || check.type !== 'builtIn' || severity === 'warning' || !applies(field, validator)) continue;
      const argument = begin(field, rule, () => argumentOf(field, check));
      const found = argument && check.definition.check(files, argument.value);
      faults.push(...stamp(field, validator, findingsOf(found instanceof Promise ? await found : found)));
    }
    return faults.map((fault) => ({ ...fault, urgent: true }));
  }

  private async send(upload: FileUpload): Promise<unknown> {
    const { field, plan } = this;
    const { form } = field;
    const { controller, file } = upload;
    let cancelTimeout: (() => void) | undefined;
    const onProgress = (share: number): void => {
      cancelTimeout?.();
      if (controller.signal.aborted) return;
      upload.progress.set(share);
      cancelTimeout = form.clock.after(plan.timeoutMs, () =>
        controller.abort(new Error(`No progress for ${plan.timeoutMs} ms.`)),
      );
    };
    controller.signal.addEventListener('abort', () => cancelTimeout?.());
    onProgress(0);
    const transfer = (): unknown => {
      const { fn } = plan;
      if (fn)
        return begin(field, emptyRule(siteOf(field.plan), `${field.plan.place}.upload`), () =>
          form.functions.call(fn, file, { abortSignal: controller.signal, onProgress }),
        );
      const request = plan.request && buildRequest(field, plan.request);
      if (!request || request === FAILED || request.refusal) throw new Error('The request cannot be made.');
      const body = new FormData();
      for (const [name, value] of Object.entries(isRecord(request.body) ? request.body : {}))
        body.append(name, String(value as string));
      body.append('file', file);
      return form.http.send({ ...request, body }, controller.signal, onProgress);
    };
    const reply = await firstValue(transfer(), controller.signal);
    return plan.response
      ? readReply(field, plan.response, reply)
      : (own(reply, 'ref') ?? readReply(field, undefined, reply));
  }

  /** A file counts while its field is submitted, even if that has been disabled since. */
  pending(): boolean {
    return this.list.get().some((upload) => upload.isRunning()) && this.field.isActive();
  }

  faults(): readonly Fault[] {
    return this.list.get().length && this.field.isActive()
      ? this.list.get().flatMap((upload) => upload.faults())
      : NONE;
  }

  retry(): void {
    for (const upload of this.list.peek()) if (upload.status() === 'failed') this.start(upload);
  }

  restart(): void {
    this.field.interrupted = NONE;
    for (const upload of this.list.peek()) this.finish(upload, 'cancelled');
  }

  stop(): void {
    const unsent = this.list.peek().filter((upload) => upload.status() !== 'rejected');
    this.restart();
    this.field.interrupted = unsent.map(({ file }) => file);
  }
}
