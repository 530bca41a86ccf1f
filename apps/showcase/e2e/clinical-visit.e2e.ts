import { expect, type Page } from '@playwright/test';
import { expectAccessible, test } from './checked-page';
import { box, button, expectValue, fill, formOn, radio, sectionHead, submit } from './form-actions';

const section = (page: Page, name: string) => sectionHead(formOn(page), name);
const tick = (page: Page, name: string) => page.getByRole('checkbox', { name }).check();
const save = (page: Page) => submit(page, 'Save the visit', 'visits');

async function fillRequired(page: Page): Promise<void> {
  await fill(page, { 'Date of the visit': '2026-03-09', 'Date of birth': '1980-03-10', 'Drinks a week': '0' });
  await tick(page, 'Full name');
  await tick(page, 'Wristband');
  await radio(page, 'Has ever smoked', 'No').check();
}

test.beforeEach(({ page }) => page.goto('/clinical-visit'));

test('300 fields from JSON sit in sections that open and close', async ({ page }) => {
  let fields = 0;
  JSON.parse(await (await page.request.get('/forms/clinical-visit.json')).text(), (_, entry) => {
    if (entry?.key && !entry.fields) fields++;
    return entry;
  });
  expect(fields).toBe(300);
  await expect(radio(page, 'Cough', 'Yes')).toBeHidden();
  await section(page, 'Lungs').click();
  await expect(radio(page, 'Cough', 'Yes')).toBeVisible();
  await section(page, 'Vital signs').click();
  await expect(box(page, 'Height')).toBeHidden();
});

test('questions unfold three levels deep, and fold together', async ({ page }) => {
  await expect(radio(page, 'Still smokes', 'Yes')).toBeHidden();
  for (const question of ['Has ever smoked', 'Still smokes', 'Has tried to stop'])
    await radio(page, question, 'Yes').check();
  await fill(page, { 'Attempts to stop': '2' });
  await radio(page, 'Has ever smoked', 'No').check();
  await expect(radio(page, 'Has tried to stop', 'Yes')).toBeHidden();
  await expect(box(page, 'Attempts to stop')).toBeHidden();
  await radio(page, 'Has ever smoked', 'Yes').check();
  await expect(box(page, 'Attempts to stop')).toHaveValue('2');
});

test('yes, no and unanswered differ, 0 is an answer, and a warning does not block', async ({ page }) => {
  await fillRequired(page);
  await section(page, 'History').click();
  await radio(page, 'Asthma', 'Yes').check();
  await radio(page, 'Diabetes', 'No').check();
  await radio(page, 'Stroke', 'No').check();
  await button(page.getByRole('radiogroup', { name: 'Stroke' }), 'Clear').click();

  await fill(page, { Pulse: '400' });
  await button(page, 'Save the visit').click();
  await expect(box(page, 'Pulse')).toBeFocused();
  await expect(formOn(page)).toContainText('Pulse must be at most 300');
  await fill(page, { Pulse: '120' });
  await expect(formOn(page)).toContainText('Unusual: 50 to 100 is expected.');
  await expectAccessible(page);
  expect((await save(page)).reply.value).toMatchObject({
    asthma: true,
    diabetes: false,
    stroke: null,
    smoked: false,
    drinks: 0,
    falls: null,
    pulse: 120,
  });
});

test('height and weight give the BMI, and Celsius and Fahrenheit edit each other', async ({ page }) => {
  await fill(page, { Height: '180', Weight: '75', 'Temperature in °C': '37' });
  await expect(box(page, 'BMI')).toHaveValue('23.1');
  await expect(box(page, 'Temperature in °F')).toHaveValue('98.6');
  await fill(page, { 'Temperature in °F': '100' });
  await expectValue(page, { celsius: 37.8, fahrenheit: 100 });
});

test('exactly two of four, and a read-only score is still validated', async ({ page }) => {
  await fillRequired(page);
  await tick(page, 'Photo card');
  await fill(page, { 'Hours asleep': '9', 'Hours sitting': '10', 'Hours active': '6' });
  await button(page, 'Save the visit').click();
  await expect(formOn(page)).toContainText('Tick exactly two of the four.');
  await expect(box(page, 'Hours accounted for')).not.toBeEditable();
  await expect(formOn(page)).toContainText('A day has 24 hours.');

  await page.getByRole('checkbox', { name: 'Wristband' }).uncheck();
  await fill(page, { 'Hours active': '5' });
  expect((await save(page)).reply.value).toMatchObject({
    dayScore: 24,
    identity: { fullName: true, photoCard: true, wristband: false },
  });
});

for (const timezoneId of ['Pacific/Kiritimati', 'Pacific/Pago_Pago']) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });

    test('a date is the same calendar day when it is saved and opened again', async ({ page }) => {
      await fillRequired(page);
      expect((await save(page)).reply.value).toMatchObject({ visitDate: '2026-03-09', born: '1980-03-10', age: 45 });
      await expect(page).toHaveURL(/id=/);
      await page.reload();
      await expect(box(page, 'Date of the visit')).toHaveValue(/^0?3\/0?9\/2026$/);
    });
  });
}

test('the display mode is text for reading, and prints without the page around it', async ({ page }) => {
  await fill(page, { Height: '180', Weight: '75' });
  await page.getByRole('radio', { name: 'Read' }).click();
  await expect(formOn(page).locator('input')).toHaveCount(0);
  await expect(formOn(page).locator('dl', { hasText: 'BMI' })).toContainText('23.1');
  await expectAccessible(page);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('navigation')).toBeHidden();
  await expect(page.getByRole('region', { name: 'Behind the form' })).toBeHidden();
  await expect(formOn(page).getByText('Hormones: score')).toBeVisible();
});
