import { expect } from '@playwright/test';
import { KITS, test } from './tab';

const input = (key: string, more?: object) => ({ key, type: 'input', label: key, ...more });
const filler = (prefix: string) => Array.from({ length: 16 }, (_, n) => input(`${prefix}${n}`));

for (const kit of KITS) {
  test(`a refused submit shows the first error's label and message: ${kit}`, async ({ tab }) => {
    const { form } = tab;
    const send = (label: string) => ({ type: 'submit', label });
    const needed = input('needed', { required: true, className: 'needed' });
    await tab.play({ fields: [send('Above'), ...filler('a'), needed, ...filler('b'), send('Below')] }, kit);
    const isInView = () =>
      form.find('.needed').evaluate((field) => {
        const { left, top, bottom } = field.getBoundingClientRect();
        const isSeen = (y: number) => field.contains(document.elementFromPoint(left + 20, y));
        return field.contains(document.activeElement) && isSeen(top + 2) && isSeen(bottom - 2) && field.innerText;
      });
    for (const button of ['Above', 'Below']) {
      await form.button(button).click();
      await expect.poll(isInView).toContain('needed is required');
    }
  });
}

test('a click goes to what was pressed, though an error has moved that', async ({ tab }) => {
  const { form, driver } = tab;
  const password = input('password', { errorDisplay: 'all', validators: ['passwordStrength'] });
  await tab.play({ fields: [password, { key: 'agree', type: 'checkbox', label: 'I agree' }] }, 'html');
  await form.box('password').type('a');
  const origin = await form.box('I agree').element();
  await driver.actions().move({ origin, duration: 0 }).press().perform();
  await form.find('.sfh-error').element();
  await driver.actions().release().perform();
  await expect.poll(() => tab.json('Draft')).toEqual({ password: 'a', agree: true });
});
