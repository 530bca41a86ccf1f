import type { Message, Messages, Text } from 'signal-forms-runtime/core';
import { either, isFunction, isObject, map, named, string } from './parts';

const isSignalOrObservable = (value: unknown) =>
  isFunction(value) || (isObject(value) && isFunction(value['subscribe']));

export const text = named('Text', either<Text>({ string, object: map(string) }, isSignalOrObservable));

/** A message may also be a function, which a text lets through as it does a signal. */
export const messages = named<Messages>('Messages', map<Message>(text));
