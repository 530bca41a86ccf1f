import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  inject,
  signal,
  untracked,
} from '@angular/core';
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
import { ConfigShelf, EXAMPLE } from './config-shelf';
import { EarlierConfigs } from './earlier-configs';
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
  imports: [ConfigEditor, EarlierConfigs, FormInspector, MatButton, MatIcon, MatSlideToggle, OpenConfigButton, SfForm],
  providers: [PlaygroundState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '(pointerdown)': 'pressing = true',
    '(document:pointerup)': 'release()',
    '(document:keydown)': 'release()',
    '(window:beforeunload)': 'onUnload($event)',
    '(window:pagehide)': 'keep()',
  },
  templateUrl: './playground-page.html',
  styleUrl: './playground-page.css',
})
export class PlaygroundPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  private readonly destroyRef = inject(DestroyRef);
  private readonly shelf = inject(ConfigShelf);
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
  private ownFragment: string | null | undefined;
  /** Counts what was opened, so that a YAML that waited for its parser does not replace something newer. */
  private openings = 0;

  constructor() {
    this.route.fragment.pipe(takeUntilDestroyed()).subscribe((fragment) => {
      if (fragment !== this.ownFragment) this.followAddress(fragment);
    });
    this.typing.pipe(debounceTime(TYPING_PAUSE_MS), takeUntilDestroyed()).subscribe(() => {
      this.state.apply();
      this.keep();
      void this.writeAddress();
    });
    // A reload is to bring this tab's config, and not one that another tab has shelved since.
    afterNextRender(
      () => this.route.snapshot.fragment || this.state.text() === EXAMPLE.text || void this.writeAddress(),
    );
    this.destroyRef.onDestroy(() => this.keep());

    const { file } = inject(ConfigInbox);
    effect(() => {
      const delivered = file();
      file.set(undefined);
      if (delivered) untracked(() => this.openFile(delivered));
    });
  }

  protected async importText(): Promise<void> {
    this.openOrRefuse(await this.read(this.state.text()));
  }

  protected chooseOperation(document: unknown, route: string): void {
    this.reopen({ ...importOperation(document, route), name: route });
  }

  protected setNgForge(on: boolean): void {
    this.state.setNgForge(on);
    this.notice.set({});
    this.keep();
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
    const { scenario, failure } = (await this.state.finishRecording()) ?? {};
    if (!scenario) return;
    const href = URL.createObjectURL(new Blob([toJsonText(scenario)], { type: 'application/json' }));
    Object.assign(document.createElement('a'), { href, download: 'recorded.scenario.json' }).click();
    URL.revokeObjectURL(href);
    const note = failure
      ? `The recording does not pass as it is: ${failure}`
      : 'Play it again with: signal-forms test recorded.scenario.json';
    this.notice.set({ note, problem: !!failure });
  }

  /** Opens a config that is ready as it is. The one that it replaces stays on the shelf. */
  protected reopen(opening: Opening): void {
    this.open(opening);
    void this.writeAddress();
  }

  protected onUnload(event: Event): void {
    if (!this.keep() && this.shelf.current?.edited && this.state.text() !== this.ownFragment) event.preventDefault();
  }

  /** Puts the editor's text on the shelf. The result says whether it would outlast the tab. */
  protected keep(): boolean {
    return !this.openings || this.shelf.update({ text: this.state.text(), ngForge: this.state.ngForge() });
  }

  private followAddress(fragment: string | null): void {
    this.ownFragment = undefined;
    const ngForge = this.route.snapshot.queryParamMap.get('preset') === 'ng-forge';
    // The link in the top bar, pressed on this very page.
    if (!fragment && this.openings) return void this.writeAddress();
    const known = this.shelf.find((kept) => !fragment || (kept.text === fragment && kept.ngForge === ngForge));
    if (known || !fragment) this.open(known ?? { ...EXAMPLE, ngForge });
    else void this.read(fragment, { ngForge }).then((opening) => opening && this.open(opening));
  }

  /** Resolves to nothing if something else has been opened meanwhile. */
  private async read(text: string, settings?: Parameters<typeof openText>[1]): Promise<Opening | undefined> {
    if (!ɵisYaml(text)) return openText(text, settings);
    const before = this.openings;
    const opening = await openYaml(text, settings);
    return before === this.openings ? opening : undefined;
  }

  private open(opening: Opening): void {
    if (this.openings++) this.keep();
    const before = this.shelf.current;
    this.state.open(opening);
    this.shelf.add(opening);
    this.api.set(opening.api);
    const kept = before?.edited && before.text !== opening.text && 'What you had typed is under Earlier configs.';
    this.notice.set({ ...opening, note: [opening.note, kept].filter(Boolean).join(' ') });
  }

  /** What has given no form does not replace the editor's text. Another operation of an API may still give one. */
  private openOrRefuse(opening: Opening | undefined, file?: string): void {
    if (!opening) return;
    if (!opening.problem || opening.api) return this.reopen({ ...opening, name: file });
    const note = file ? `${file} was not opened. ${opening.note}` : opening.note;
    this.notice.set({ note, losses: opening.losses, problem: true });
  }

  private async openFile(file: File): Promise<void> {
    try {
      if (file.size > LARGEST_FILE_MB * 1024 * 1024) throw new Error(`it is larger than ${LARGEST_FILE_MB} MB.`);
      const text = decodeText(new Uint8Array(await file.arrayBuffer()));
      this.openOrRefuse(await this.read(text, { guessDialect: true }), file.name);
    } catch (error) {
      this.notice.set({ note: `${file.name} cannot be opened: ${(error as Error).message}`, problem: true });
    }
  }

  /** Keeps the text in the address, as a link to it. Resolves to whether it fits. */
  private async writeAddress(): Promise<boolean> {
    // It would cancel the way to another page.
    if (this.isLeaving()) return false;
    const text = this.state.text();
    // With no fragment a reload goes to the shelf. An old one would bring back an old text.
    const fragment = (text.length <= LONGEST_LINKED_TEXT && text) || undefined;
    this.ownFragment = fragment ?? null;
    const queryParams = { preset: this.state.ngForge() ? 'ng-forge' : undefined };
    await this.router.navigate([], { relativeTo: this.route, queryParams, fragment, replaceUrl: true });
    return !!fragment;
  }

  private isLeaving(): boolean {
    const target = untracked(this.router.currentNavigation)?.extractedUrl;
    return this.destroyRef.destroyed || (!!target && !this.router.serializeUrl(target).startsWith('/play'));
  }
}
