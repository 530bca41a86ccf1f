import { ChangeDetectionStrategy, Component, computed, effect, inject, signal, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { ActivatedRoute, Router } from '@angular/router';
import { debounceTime, Subject } from 'rxjs';
import { fieldAround, SfForm, type Field } from 'signal-forms-runtime';
import { decodeText, ɵisYaml } from 'signal-forms-runtime/check';
import { ConfigInbox } from '../parts/config-inbox';
import { OpenConfigButton } from '../parts/open-config-button';
import { ConfigEditor } from './config-editor';
import example from './example.json';
import { FormInspector } from './form-inspector';
import { importOperation } from './import-data';
import { toJsonText } from './json-text';
import { foreignFormatIn, openText, openYaml } from './open-text';
import type { Opening } from './opening';
import { PlaygroundState } from './playground-state';

const TYPING_PAUSE_MS = 200;
const LARGEST_FILE_MB = 5;
/** Browsers take addresses of about two million characters, and encoding may triple a text. */
const LONGEST_LINKED_TEXT = 500_000;

@Component({
  selector: 'app-playground-page',
  imports: [ConfigEditor, FormInspector, MatButton, MatIcon, MatSlideToggle, OpenConfigButton, SfForm],
  providers: [PlaygroundState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '(pointerdown)': 'pressing = true',
    '(document:pointerup)': 'release()',
    '(document:keydown)': 'release()',
  },
  templateUrl: './playground-page.html',
  styleUrl: './playground-page.css',
})
export class PlaygroundPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  protected readonly state = inject(PlaygroundState);

  protected readonly notice = signal<Pick<Opening, 'note' | 'losses' | 'problem'>>({});
  protected readonly api = signal<Opening['api']>(undefined);
  protected readonly nouns: Record<string, string> = {
    OpenAPI: ' document',
    'JSON Forms': ' example',
    formly: ' config',
  };
  protected readonly explained = signal<Field | undefined>(undefined);
  protected readonly importable = computed(() =>
    this.state.outdated() || this.state.diagnostics().length ? foreignFormatIn(this.state.text()) : undefined,
  );
  /** A new explanation changes the page's height. During a press, that could move the control from under the pointer. */
  protected pressing = false;
  protected readonly typing = new Subject<void>();
  /** What this page put in the address last. The router reports it back, and that is not a new link. */
  private ownFragment: string | undefined;
  /** Counts what was opened, so that a YAML that waited for its parser does not replace something newer. */
  private openings = 0;

  constructor() {
    this.route.fragment.pipe(takeUntilDestroyed()).subscribe((fragment) => {
      if (fragment === this.ownFragment) return;
      this.ownFragment = undefined;
      const ngForge = this.route.snapshot.queryParamMap.get('preset') === 'ng-forge';
      void this.read(fragment || toJsonText(example), { ngForge });
    });
    this.typing.pipe(debounceTime(TYPING_PAUSE_MS), takeUntilDestroyed()).subscribe(() => {
      this.state.apply();
      void this.writeAddress();
    });

    const { file } = inject(ConfigInbox);
    effect(() => {
      const delivered = file();
      file.set(undefined);
      if (delivered) untracked(() => this.openFile(delivered));
    });
  }

  protected async importText(): Promise<void> {
    await this.read(this.state.text());
    await this.writeAddress();
  }

  protected chooseOperation(document: unknown, route: string): void {
    this.open(importOperation(document, route));
    void this.writeAddress();
  }

  protected setNgForge(on: boolean): void {
    this.state.setNgForge(on);
    this.notice.set({});
    void this.writeAddress();
  }

  protected release(): void {
    this.pressing = false;
  }

  protected explain({ target }: Event): void {
    const field = fieldAround(target as Element);
    if (field?.key) this.explained.set(field);
  }

  protected async share(): Promise<void> {
    if (!(await this.writeAddress())) {
      this.notice.set({ note: 'This config is too long for a link.', problem: true });
      return;
    }
    const query = this.state.ngForge() ? '?preset=ng-forge' : '';
    try {
      await navigator.clipboard.writeText(`${location.origin}/play${query}#${encodeURIComponent(this.state.text())}`);
      this.notice.set({ note: 'The link is copied.' });
    } catch {
      this.notice.set({ note: "The clipboard is not available. The page's address is the link." });
    }
  }

  protected async saveRecording(): Promise<void> {
    const scenario = await this.state.finishRecording();
    if (!scenario) return;
    const href = URL.createObjectURL(new Blob([toJsonText(scenario)], { type: 'application/json' }));
    Object.assign(document.createElement('a'), { href, download: 'recorded.scenario.json' }).click();
    URL.revokeObjectURL(href);
    this.notice.set({ note: 'Play it again with: signal-forms test recorded.scenario.json' });
  }

  private async read(text: string, settings?: Parameters<typeof openText>[1]): Promise<void> {
    if (!ɵisYaml(text)) return this.open(openText(text, settings));
    const before = this.openings;
    const opening = await openYaml(text, settings);
    if (before === this.openings) this.open(opening);
  }

  private open(opening: Opening): void {
    this.openings++;
    this.state.open(opening);
    this.api.set(opening.api);
    this.notice.set(opening);
  }

  private async openFile(file: File): Promise<void> {
    try {
      if (file.size > LARGEST_FILE_MB * 1024 * 1024) throw new Error(`it is larger than ${LARGEST_FILE_MB} MB.`);
      await this.read(decodeText(new Uint8Array(await file.arrayBuffer())), { guessDialect: true });
      await this.writeAddress();
    } catch (error) {
      this.notice.set({ note: `${file.name} cannot be opened: ${(error as Error).message}`, problem: true });
    }
  }

  /** Keeps the text in the address, so that a reload loses nothing. Resolves to whether it fits. */
  private async writeAddress(): Promise<boolean> {
    const fragment = this.state.text();
    if (!fragment || fragment.length > LONGEST_LINKED_TEXT) return false;
    this.ownFragment = fragment;
    const queryParams = { preset: this.state.ngForge() ? 'ng-forge' : undefined };
    await this.router.navigate([], { relativeTo: this.route, queryParams, fragment, replaceUrl: true });
    return true;
  }
}
