import {
  ChangeDetectionStrategy,
  Component,
  type ComponentRef,
  Directive,
  effect,
  ElementRef,
  inject,
  InjectionToken,
  Injector,
  input,
  signal,
  untracked,
  ViewContainerRef,
  ViewEncapsulation,
  type WritableSignal,
} from '@angular/core';
import type { Field } from 'signal-forms-runtime/core';
import { assignBlocks } from './blocks';
import { LONG_LIST } from './draw-queue';
import { Painter } from './painter';

const CONTAINERS = /* @__PURE__ */ new InjectionToken<ViewContainerRef[]>('CONTAINERS');
const OWN_CONTAINERS = { provide: CONTAINERS, useFactory: () => [] };

/** Hands a place in a template to its component. A view query would add 2 kB to an application that has none. */
@Directive({ selector: '[sfPlace]' })
export class SfPlace {
  constructor() {
    inject(CONTAINERS).push(inject(ViewContainerRef));
  }
}

/** A part of a long list. Change detection, and the browser while it is off screen, pass over it as a whole. */
@Component({
  selector: 'sf-block',
  imports: [SfPlace],
  template: '<ng-container sfPlace />',
  providers: [OWN_CONTAINERS],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfBlock {
  readonly injector = inject(Injector);
  readonly containers = inject(CONTAINERS);
}

interface Block {
  readonly fields: WritableSignal<readonly Field[]>;
  ref?: ComponentRef<SfBlock>;
}

/**
 * Draws fields on a grid of twelve columns, leaving out the hidden ones. A long list is drawn in slices, first screen first.
 */
@Component({
  selector: 'sf-fields',
  imports: [SfPlace],
  template: '<ng-container sfPlace /><ng-container sfPlace />',
  providers: [OWN_CONTAINERS],
  styleUrl: './fields.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfFields {
  readonly fields = input.required<readonly Field[]>();
  /** That of the first block's fields, and that of the other blocks. */
  private readonly containers = inject(CONTAINERS);
  private readonly painter = new Painter();
  /** The first block is the component itself, so a short list costs no element more. */
  private readonly first = newBlock();
  private listed: readonly Field[] = [];
  private owners: readonly Block[] = [];

  constructor() {
    effect(() => {
      const fields = this.fields();
      untracked(() => this.arrange(fields));
    });
    this.paint(this.first, this.containers, inject(Injector), inject(ElementRef));
  }

  private arrange(fields: readonly Field[]): void {
    const owners = assignBlocks(this.listed, this.owners, fields, this.first, newBlock);
    const members = new Map<Block, Field[]>([[this.first, []]]);
    owners.forEach((block, i) => members.get(block)?.push(fields[i]) ?? members.set(block, [fields[i]]));

    this.painter.keep(fields);
    for (const block of new Set(this.owners)) {
      if (block.ref && !members.has(block)) {
        this.painter.vacate(block.ref.instance.containers[0], 0);
        block.ref.destroy();
      }
    }
    let index = -1;
    for (const [block, own] of members) {
      block.fields.set(own);
      if (index >= 0 && !block.ref) {
        block.ref = this.containers[1].createComponent(SfBlock, { index });
        this.paint(block, block.ref.instance.containers, block.ref.instance.injector, block.ref.location);
      }
      index++;
    }
    this.listed = fields;
    this.owners = owners;
  }

  private paint(block: Block, containers: ViewContainerRef[], injector: Injector, host: ElementRef<HTMLElement>): void {
    const onWait = () => {
      // What had to wait is past the first screen.
      host.nativeElement.classList.add('sf-distant');
      host.nativeElement.style.setProperty('--sf-count', `${block.fields().length}`);
    };
    const behind = block === this.first ? undefined : () => this.listed.length > LONG_LIST;
    this.painter.paint(block.fields, () => containers[0], injector, onWait, behind);
  }
}

function newBlock(): Block {
  return { fields: signal([], { equal: (a, b) => a.length === b.length && a.every((field, i) => field === b[i]) }) };
}
