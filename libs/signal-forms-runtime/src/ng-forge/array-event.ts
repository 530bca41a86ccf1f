import {
  AppendArrayItemEvent,
  InsertArrayItemEvent,
  MoveArrayItemEvent,
  PopArrayItemEvent,
  PrependArrayItemEvent,
  RemoveAtIndexEvent,
  ShiftArrayItemEvent,
  type RowConfig,
} from 'signal-forms-runtime/lean';

/** Makes the events that change an array's rows, for `EventDispatcher`. */
export function arrayEvent(arrayKey: string) {
  return {
    append: (template?: RowConfig) => new AppendArrayItemEvent(arrayKey, template),
    prepend: (template?: RowConfig) => new PrependArrayItemEvent(arrayKey, template),
    insertAt: (index: number, template?: RowConfig) => new InsertArrayItemEvent(arrayKey, index, template),
    pop: () => new PopArrayItemEvent(arrayKey),
    shift: () => new ShiftArrayItemEvent(arrayKey),
    removeAt: (index: number) => new RemoveAtIndexEvent(arrayKey, index),
    move: (from: number, to: number) => new MoveArrayItemEvent(arrayKey, from, to),
  };
}
