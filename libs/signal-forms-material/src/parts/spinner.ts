import { ChangeDetectionStrategy, Component } from '@angular/core';

/** A turning ring in the colour of the text. What it stands for is said elsewhere. */
@Component({
  selector: 'sfm-spinner',
  template: '',
  styles: `
    :host {
      display: inline-block;
      flex: none;
      box-sizing: border-box;
      width: 20px;
      height: 20px;
      border: 2px solid;
      border-top-color: transparent;
      border-radius: 50%;
      vertical-align: top;
      animation: turn 0.8s linear infinite;
    }
    @media (prefers-reduced-motion) {
      :host {
        animation-duration: 3s;
      }
    }
    @keyframes turn {
      to {
        rotate: 1turn;
      }
    }
  `,
  host: { 'aria-hidden': 'true' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Spinner {}
