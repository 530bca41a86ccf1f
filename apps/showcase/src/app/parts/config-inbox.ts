import { inject, Injectable, signal } from '@angular/core';
import { Router } from '@angular/router';

/** Hands a config file, dropped or picked on any page, to the playground. */
@Injectable({ providedIn: 'root' })
export class ConfigInbox {
  private readonly router = inject(Router);
  readonly file = signal<File | undefined>(undefined);

  async deliver(file: File | undefined): Promise<void> {
    if (!file) return;
    // A page may refuse to be left, and the file must not then wait to replace the config at a later visit.
    if (this.router.url.startsWith('/play') || (await this.router.navigateByUrl('/play'))) this.file.set(file);
  }
}
