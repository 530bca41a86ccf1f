import { untracked, type Signal } from '@angular/core';
import type { Wizard } from '../../config/form';
import { sameItems } from '../../data/values';
import { passGate } from '../../kernel/form/gate';
import { Cell } from '../../kernel/signals/cell';
import { memo } from '../../kernel/signals/graph';
import type { Reaction } from '../../kernel/signals/transactions';
import { holds } from '../../kernel/tree/evaluate';
import type { FormPart } from '../../kernel/tree/feature';
import type { FieldNode } from '../../kernel/tree/field-node';
import { Trace } from '../../kernel/tree/reading';
import { BLOCKING, PENDING, STATUS } from '../../kernel/tree/status';
import type { Tree } from '../../kernel/tree/tree';

declare module '../../config/form-config' {
  interface FormOptions {
    readonly nextButton?: { readonly disableWhenPageInvalid?: boolean; readonly disableWhileSubmitting?: boolean };
    readonly initialPage?: number | { readonly index: number; readonly validate?: boolean };
  }
}

/** Whether it is still open if a page is hidden. */
function undecided(page: FieldNode): boolean {
  const trace = new Trace();
  for (const rule of page.plan.hidden) holds(page, rule, trace);
  return (
    (STATUS.own(page) & PENDING) !== 0 ||
    trace.unresolved ||
    trace.some((field) => !!field.live.get()?.derived?.awaiting())
  );
}

export class Pager implements Wizard, FormPart {
  /** The page that was last gone to. It is kept as a field, so that it survives a change of config. */
  private readonly wanted = new Cell<FieldNode | number>(0);
  private moving: Promise<boolean> | undefined;
  /** Counts moves, so that a Next which is still waiting does not undo a Back. */
  private moves = 0;
  private lastIndex = 0;
  private following: Reaction | undefined;

  readonly pages: Signal<readonly FieldNode[]> = memo(
    () => this.tree.root.childFields().filter(({ plan }) => plan.type === 'page'),
    sameItems,
  );

  readonly index: Signal<number> = memo(() => {
    const pages = this.pages();
    const wanted = this.wanted.get();
    const from = Math.max(0, typeof wanted === 'number' ? Math.min(wanted, pages.length - 1) : pages.indexOf(wanted));
    // A hidden page gives way to the nearest, and on a tie to the later.
    for (let distance = 0; distance < pages.length; distance++) {
      for (const index of [from + distance, from - distance]) if (pages[index]?.isHidden() === false) return index;
    }
    return from;
  });

  constructor(private readonly tree: Tree) {}

  page(): FieldNode | undefined {
    return this.pages()[this.index()];
  }

  onNewPlan(): void {
    this.following?.stop();
  }

  onDestroy(): void {
    this.following?.stop();
  }

  onReveal(field: FieldNode): void {
    const index = this.pages().findIndex((page) => page.contains(field) && !page.isHidden());
    if (index >= 0) this.show(index, false);
  }

  /** Remembers the page that a hidden one gave way to, so that showing that again does not move the user back. */
  onStart(isFirst: boolean): void {
    const { transactions, plan } = this.tree;
    if (isFirst && plan.options.initialPage) this.open(plan.options.initialPage);
    const page = this.wanted.peek();
    if (typeof page !== 'number' && !page.alive) this.wanted.set(this.lastIndex);
    if (!untracked(this.pages).length) return;
    // A page that is hidden only until its condition answers has not given way yet.
    const waits = (): boolean => {
      const wanted = this.wanted.get();
      const target = typeof wanted === 'number' ? this.pages()[wanted] : wanted;
      return !!target && target !== this.page() && undecided(target);
    };
    const track = (): unknown => [this.index(), waits()];
    this.following = transactions.react(plan.lastRank, track, () => waits() || this.show(this.index(), false));
  }

  /** Goes to a page with no check. */
  show(index: number, tell = true): void {
    const { tree } = this;
    const changed = index !== this.lastIndex;
    this.wanted.set(this.pages()[index] ?? 0);
    this.lastIndex = index;
    const page = this.page();
    if (!changed || !page) return;
    this.moves++;
    tree.tell('onChange');
    tree.events.emit('page', page, { value: index });
    if (!tell) return;
    const shown = this.pages().filter((other) => !other.isHidden());
    tree.announce(
      tree.translate(page.label() ? 'ui.page' : 'ui.step', {
        position: shown.indexOf(page) + 1,
        total: shown.length,
        label: page.label(),
      }),
    );
    page.focus();
  }

  /** Opens the page that `initialPage` names, or with `validate` the first before it that has errors. */
  open(initial: number | { readonly index: number; readonly validate?: boolean }): void {
    const { index, validate } = typeof initial === 'number' ? { index: initial, validate: false } : initial;
    const pages = this.pages();
    const invalid = validate ? pages.findIndex((page, at) => at < index && page.status() & BLOCKING) : -1;
    this.lastIndex = invalid < 0 ? Math.max(0, Math.min(index, pages.length - 1)) : invalid;
    this.wanted.set(this.lastIndex);
  }

  private neighbour(step: number): number | undefined {
    const pages = this.pages();
    let index = this.index() + step;
    while (pages[index]?.isHidden()) index += step;
    return pages[index] ? index : undefined;
  }

  private move(index: number | undefined): boolean {
    if (index !== undefined) this.tree.write('outside', () => this.show(index));
    return index !== undefined;
  }

  /** A second press while the first waits joins it, and does not skip a page. */
  next(): Promise<boolean> {
    const { tree } = this;
    tree.transactions.flush();
    const page = untracked(() => this.page());
    if (!page) return Promise.resolve(false);
    if (this.moving) return this.moving;
    const { moves } = this;
    let decided = false;
    const forward = (): boolean => ((decided = true), moves === this.moves && this.move(this.neighbour(1)));
    if (untracked(tree.options).nextButton?.disableWhenPageInvalid === false)
      return Promise.resolve(untracked(forward));
    const alsoPending = (): boolean =>
      this.pages()
        .slice(this.index() + 1)
        .some(undecided);
    const moving = passGate(page, forward, { alsoPending, ignoresReturned: true }).then((passed) => passed === true);
    if (!decided && tree.gates) this.moving = moving.finally(() => (this.moving = undefined));
    return this.moving ?? moving;
  }

  async previous(): Promise<boolean> {
    return untracked(() => this.move(this.neighbour(-1)));
  }

  async goTo(index: number, { validate = true }: { readonly validate?: boolean } = {}): Promise<boolean> {
    const reachable = (): boolean => untracked(() => this.pages()[index]?.isHidden() === false);
    const here = (): number => untracked(this.index);
    if (!validate || index <= here()) return reachable() && this.move(index);
    while (reachable() && here() < index) if (!(await this.next())) return false;
    return here() === index;
  }
}
