import { expect, type Page } from '@playwright/test';
import { expectAccessible, test, watchErrors } from './checked-page';
import { box, button, expectValue, fill, formOn, holdRequests, radio, rowsOf, submit } from './form-actions';

const expectStep = (page: Page, name: string) => expect(page.locator('[aria-current=step]')).toContainText(name);
const next = (page: Page) => button(page, 'Next').click();
const firstDriver = { Name: 'First driver', 'Date of birth': '1990-06-15', 'Licence date': '2008-07-01' };

async function fillCar(page: Page, use = 'Private'): Promise<void> {
  await fill(page, { 'Number plate': 'B AB 123', 'Value of the car': '20000', 'Distance a year': '10000' });
  await radio(page, 'Use', use).check();
}

test.beforeEach(({ page }) => page.goto('/insurance'));

test('five pages, of which the answer "private" skips one', async ({ page }) => {
  const steps = page.getByRole('list', { name: 'Steps' }).getByRole('listitem');
  await fillCar(page, 'Business');
  await expect(steps).toHaveCount(5);
  await next(page);
  await expectStep(page, 'Business');
  await button(page, 'Back').click();
  await radio(page, 'Use', 'Private').check();
  await next(page);
  await expectStep(page, 'Drivers');
  await expect(steps).toHaveCount(4);
});

test('Next waits for a check in flight, and obeys its answer', async ({ page }) => {
  const release = await holdRequests(page, '**/api/plates?*');
  const asked = page.waitForRequest('**/api/plates?*');
  await fillCar(page);
  await fill(page, { 'Number plate': 'STOLEN 1' });
  await next(page);
  await asked;
  await expectStep(page, 'Car');
  release();
  await expect(formOn(page)).toContainText('This car is reported as stolen.');
  await expectStep(page, 'Car');
  await box(page, 'Number plate').fill('B AB 124');
  await next(page);
  await expectStep(page, 'Drivers');
});

test('drivers and claims are checked, the premium follows, and the review links back', async ({ page }) => {
  await fillCar(page);
  await expectValue(page, { premium: 350 });
  await next(page);
  const drivers = rowsOf(page, 'Drivers');
  await fill(drivers.nth(0), firstDriver);
  await button(page, 'Add a driver').click();
  await fill(drivers.nth(1), { Name: 'Second driver', 'Date of birth': '2000-03-10', 'Licence date': '2016-03-09' });
  await drivers.nth(1).getByRole('checkbox').check();
  await button(drivers.nth(1), 'Add a claim').click();
  await fill(drivers.nth(1), { 'Date of the claim': '2024-01-20', Cost: '900' });
  await expectValue(page, { premium: 480 });
  await expect(formOn(page).getByRole('heading', { level: 3 })).toContainText([
    'Driver 1: First driver',
    'Driver 2: Second driver',
  ]);

  await next(page);
  await expect(drivers.nth(1)).toContainText('A licence is issued at 16 at the earliest.');
  await expect(formOn(page)).toContainText('Mark exactly one main driver.');
  await expectAccessible(page);
  await fill(drivers.nth(1), { 'Licence date': '2016-03-10' });
  for (const index of [0, 1]) await drivers.nth(index).getByRole('checkbox').uncheck();
  await expect(formOn(page)).toContainText('Mark exactly one main driver.');
  await drivers.nth(0).getByRole('checkbox').check();
  await next(page);
  await expectStep(page, 'Cover');
  await next(page);

  await expectStep(page, 'Review');
  await expect(formOn(page)).toContainText('Second driver');
  await expectAccessible(page);
  await button(page, 'Edit: Cover').click();
  await radio(page, 'Cover', 'Full').check();
  await next(page);
  const { status, reply } = await submit(page, 'Accept the quote', 'quotes');
  expect(status).toBe(201);
  expect(reply.value).toMatchObject({
    cover: 'full',
    premium: 980,
    drivers: [{ claims: [] }, { claims: [{ cost: 900 }] }],
  });
  await expect(page.getByText('Saved as quote')).toBeVisible();
  await page.goto('/insurance');
  await expect(box(page, 'Number plate')).toHaveValue('');
});

test('closing the tab and coming back resumes the draft', async ({ page, context }) => {
  await fillCar(page);
  await next(page);
  await box(page, 'Name').fill('Half done');
  await Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })]);

  const again = await context.newPage();
  const errors = watchErrors(again);
  await again.goto('/insurance');
  await expectStep(again, 'Drivers');
  await expect(box(again, 'Name')).toHaveValue('Half done');
  await expectValue(again, { plate: 'B AB 123', premium: 350 });
  expect(errors).toEqual([]);
});

test('each quote has its own draft, which keeps what others have stored since', async ({ page }) => {
  const drivers = [{ name: 'Ann', main: true, born: '1990-06-15', licensed: '2008-07-01' }];
  const data = { plate: 'STORED 1', carValue: 9000, kilometres: 100, use: 'private', drivers };
  const { id } = await (await page.request.post('/api/quotes', { data })).json();
  await fill(page, { 'Number plate': 'NEW 1' });
  await page.goto(`/insurance?id=${id}`);
  await expect(box(page, 'Number plate')).toHaveValue('STORED 1');
  await fill(page, { 'Number plate': 'STORED 2' });
  await page.getByRole('link', { name: 'Insurance quote' }).click();
  await expect(box(page, 'Number plate')).toHaveValue('NEW 1');

  await page.request.patch(`/api/quotes/${id}`, { data: { kilometres: 200 } });
  await page.goBack();
  await expectValue(page, { plate: 'STORED 2', kilometres: 200 });
  await next(page);
  await expectStep(page, 'Drivers');
  await page.reload();
  await expectStep(page, 'Drivers');
  await expectValue(page, { plate: 'STORED 2', kilometres: 200 });
  expect(await page.evaluate(() => Object.keys(localStorage).sort())).toEqual([
    'insurance-quote',
    `insurance-quote-${id}`,
  ]);
});

test('a draft from version 1 of the config resumes under version 2', async ({ page }) => {
  const draft = {
    registration: 'M XY 7',
    carValue: 9000,
    miles: 5000,
    use: 'private',
    drivers: [{ name: 'Early user', main: true, birthday: '1985-02-03' }],
  };
  await page.goto('/no-form-here');
  await page.evaluate((snapshot) => localStorage.setItem('insurance-quote', JSON.stringify(snapshot)), {
    format: 1,
    version: 1,
    savedAt: Date.now(),
    draft,
    baseline: {},
    overrides: [],
    page: 2,
  });
  await page.goto('/insurance');
  await expect(box(page, 'Name')).toHaveValue('Early user');
  await expectValue(page, { plate: 'M XY 7', kilometres: 8047, drivers: [{ born: '1985-02-03' }] });
});
