/** Bytes of heap in use after a collection. It needs --expose-gc. */
export function heapUsed(): number {
  gc!();
  return process.memoryUsage().heapUsed;
}
