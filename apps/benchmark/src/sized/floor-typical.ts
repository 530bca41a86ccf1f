import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepicker, MatDatepickerInput, MatDatepickerToggle } from '@angular/material/datepicker';
import { MatError, MatFormField, MatInput, MatLabel, MatSuffix } from '@angular/material/input';
import { MatOption, MatSelect } from '@angular/material/select';
import { startPage } from '../page-data';

@Component({
  selector: 'bench-page',
  imports: [
    MatButton,
    MatCheckbox,
    MatDatepicker,
    MatDatepickerInput,
    MatDatepickerToggle,
    MatError,
    MatFormField,
    MatInput,
    MatLabel,
    MatOption,
    MatSelect,
    MatSuffix,
  ],
  providers: [provideNativeDateAdapter()],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form (submit)="$event.preventDefault()">
      <mat-form-field>
        <mat-label>Name</mat-label>
        <input #nameBox matInput required [value]="name()" (input)="name.set(nameBox.value)" />
        <mat-error>Name is required</mat-error>
      </mat-form-field>
      <mat-form-field>
        <mat-label>Guests</mat-label>
        <input #guestsBox matInput type="number" [value]="guests()" (input)="guests.set(+guestsBox.value)" />
      </mat-form-field>
      <mat-form-field>
        <mat-label>Room</mat-label>
        <mat-select [(value)]="room">
          @for (each of rooms; track each) {
            <mat-option [value]="each">{{ each }}</mat-option>
          }
        </mat-select>
      </mat-form-field>
      @if (guests() <= 4) {
        <mat-checkbox [checked]="breakfast()" (change)="breakfast.set($event.checked)">Breakfast</mat-checkbox>
      }
      <mat-form-field>
        <mat-label>Arrival</mat-label>
        <input matInput [matDatepicker]="picker" [value]="arrival()" (dateChange)="arrival.set($event.value)" />
        <mat-datepicker-toggle matIconSuffix [for]="picker" />
        <mat-datepicker #picker />
      </mat-form-field>
      <button matButton="filled">Book</button>
    </form>
  `,
})
class TypicalForm {
  protected readonly rooms = ['Single', 'Double'];
  protected readonly name = signal('');
  protected readonly guests = signal(1);
  protected readonly room = signal<string | null>(null);
  protected readonly breakfast = signal(false);
  protected readonly arrival = signal<Date | null>(null);
}

void startPage(TypicalForm, undefined);
