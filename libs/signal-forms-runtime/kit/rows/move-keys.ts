/** How many places an arrow key, Home or End moves an item of a list. It takes such a key for itself. */
export function placesForKey(event: KeyboardEvent, index: number, length: number): number | undefined {
  const steps: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1, Home: -index, End: length - 1 - index };
  const places = steps[event.key];
  if (places !== undefined) event.preventDefault();
  return places;
}
