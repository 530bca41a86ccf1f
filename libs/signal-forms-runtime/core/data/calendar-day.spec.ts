import { afterEach, expect, it, vi } from 'vitest';
import { addDays, addMonths, daysBetween, dayToDate, toDay } from './calendar-day';

afterEach(() => vi.unstubAllEnvs());

it.each([
  '2023-02-29',
  '2024-13-01',
  '2024-00-10',
  '2024-1-1',
  '2024-01-01x',
  'today',
  '',
  20240101,
  null,
  new Date(NaN),
])('finds no day in %j', (value) => expect(toDay(value)).toBeNull());

// São Paulo had no midnight on 4 November 2018.
it.each(['UTC', 'Pacific/Kiritimati', 'Pacific/Pago_Pago', 'America/Sao_Paulo'])(
  'keeps a day the same in %s',
  (zone) => {
    vi.stubEnv('TZ', zone);
    for (const day of ['2018-11-04', '2024-02-29', '0099-12-31']) expect(toDay(dayToDate(day))).toBe(day);
    expect(toDay('2026-03-09T23:30:00.000-08:00')).toBe('2026-03-09');
    expect(addDays('2018-11-03', 2)).toBe('2018-11-05');
    expect(daysBetween('2018-11-03', '2018-11-05')).toBe(2);
    expect(addMonths('2024-03-31', -13)).toBe('2023-02-28');
  },
);
