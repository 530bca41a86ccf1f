import { Maskito, type MaskitoPostprocessor, type MaskitoPreprocessor } from '@maskito/core';
import type { MaskResult } from 'signal-forms-runtime/lean';

/** Lays a text into the mask. */
type Fit = (text: string) => MaskResult;

const FIXED = /[^\p{L}\p{N}]/u;

/** A fixed character would come straight back, so deleting one takes the typed character beyond it. */
const deleteAcrossFixed =
  (fit: Fit): MaskitoPreprocessor =>
  ({ elementState, data }, action) => {
    const { value, selection } = elementState;
    let [from, to] = selection;
    if (to - from === 1 && fit(value).fits) {
      while (action === 'deleteBackward' && from > 0 && FIXED.test(value[from])) from--;
      while (action === 'deleteForward' && to < value.length && FIXED.test(value[to - 1])) to++;
    }
    return { elementState: { value, selection: [from, to] }, data };
  };

/**
 * Masks a text box until `signal` aborts, and after each change reports whether pasted text lost characters.
 * Maskito does the editing and the undo history. The runtime lays text into the mask, so that the two never disagree.
 */
export function mask(box: HTMLInputElement, fit: Fit, report: (misfit: boolean) => void, signal: AbortSignal) {
  if (signal.aborted) return;
  let isPaste = false;
  const notePaste: MaskitoPreprocessor = (change) => ((isPaste = change.data.length > 1), change);
  const layOut: MaskitoPostprocessor = ({ value, selection }, before) => {
    const { masked, fits, complete } = fit(value);
    // Cut to size, it could pass for another valid value. So it stays whole, with the field's error, until it fits.
    if (!fits && ((isPaste && complete) || !fit(before.value).fits)) return { value, selection };
    const place = (at: number) =>
      at >= value.length ? masked.length : Math.min(masked.length, fit(value.slice(0, at)).masked.length);
    return { value: masked, selection: [place(selection[0]), place(selection[1])] };
  };
  const maskito = new Maskito(box, {
    mask: /^[^]*$/,
    preprocessors: [notePaste, deleteAcrossFixed(fit)],
    postprocessors: [layOut],
  });

  let misfit = false;
  const inspect = ({ data, dataTransfer }: InputEvent) => {
    const pasted = data ?? dataTransfer?.getData('text/plain') ?? '';
    const whole = box.value.slice(0, box.selectionStart ?? 0) + pasted + box.value.slice(box.selectionEnd ?? 0);
    const { fits, complete } = fit(whole);
    misfit = pasted.length > 1 && !fits && !complete;
  };
  const tell = () => report(misfit);
  box.addEventListener('beforeinput', inspect);
  box.addEventListener('input', tell);
  signal.addEventListener('abort', () => {
    maskito.destroy();
    box.removeEventListener('beforeinput', inspect);
    box.removeEventListener('input', tell);
  });
}
