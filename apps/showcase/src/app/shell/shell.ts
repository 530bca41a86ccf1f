import { ChangeDetectionStrategy, Component, DOCUMENT, effect, inject, signal } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { ConfigInbox } from '../parts/config-inbox';
import { cookieSetting } from './cookie-setting';
import { KitSetting } from './kit-setting';
import { SettingMenu } from './setting-menu';

@Component({
  selector: 'app-shell',
  imports: [MatIcon, MatIconButton, RouterLink, RouterLinkActive, RouterOutlet, SettingMenu],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(document:dragover)': 'allowDrop($event)', '(document:drop)': 'openDropped($event)' },
  templateUrl: './shell.html',
  styleUrl: './shell.css',
})
export class Shell {
  protected readonly links = [
    { path: '/', label: 'Order' },
    { path: '/purchase-order', label: 'Purchase order' },
    { path: '/customer', label: 'Customer' },
    { path: '/insurance', label: 'Insurance quote' },
    { path: '/onboarding', label: 'Onboarding' },
    { path: '/clinical-visit', label: 'Clinical visit' },
    { path: '/connector', label: 'Connector' },
    { path: '/survey', label: 'Survey' },
    { path: '/rules', label: 'Rules' },
    { path: '/gallery', label: 'Gallery' },
    { path: '/play', label: 'Playground' },
  ];
  protected readonly kits = [
    { value: 'material', label: 'Material', caption: 'Material', icon: 'widgets' },
    { value: 'html', label: 'HTML', caption: 'HTML', icon: 'code' },
    { value: 'bootstrap', label: 'Bootstrap', caption: 'Bootstrap', icon: 'format_bold' },
  ] as const;
  protected readonly serverModes = [
    { value: 'normal', label: 'Normal', icon: 'cloud_done' },
    { value: 'slow', label: 'Slow', icon: 'hourglass_top' },
    { value: 'failing', label: 'Failing', icon: 'cloud_off' },
  ] as const;
  protected readonly themes = [
    { value: 'system', label: 'System', icon: 'brightness_auto' },
    { value: 'light', label: 'Light', icon: 'light_mode' },
    { value: 'dark', label: 'Dark', icon: 'dark_mode' },
  ] as const;

  protected readonly kit = inject(KitSetting);
  protected readonly serverMode = cookieSetting('server-mode', ['normal', 'slow', 'failing']);
  protected readonly theme = cookieSetting('theme', ['system', 'light', 'dark']);
  protected readonly navOpen = signal(false);
  private readonly inbox = inject(ConfigInbox);

  constructor() {
    const root = inject(DOCUMENT).documentElement;
    const system = matchMedia('(prefers-color-scheme: dark)');
    const systemIsDark = signal(system.matches);
    system.addEventListener('change', ({ matches }) => systemIsDark.set(matches));
    effect(() => {
      const theme = (root.dataset['theme'] = this.theme());
      // Bootstrap does not follow the system by itself.
      root.dataset['bsTheme'] = theme !== 'system' ? theme : systemIsDark() ? 'dark' : 'light';
    });
  }

  protected allowDrop(event: DragEvent): void {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  }

  protected openDropped(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    // A file field has taken it already.
    if (!file || event.defaultPrevented) return;
    event.preventDefault();
    // A photo that just missed its field must not take the user away from a half-filled form.
    if (!/^(image|video|audio)\/|^application\/pdf$/.test(file.type)) void this.inbox.deliver(file);
  }
}
