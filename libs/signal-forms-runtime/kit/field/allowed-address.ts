/** Whether the browser may fetch an address: it holds its own data, or is on the page's origin or an allowed one. */
export function isAllowedAddress(address: string, base: string, allowedOrigins: readonly string[] = []): boolean {
  const url = URL.canParse(address, base) ? new URL(address, base) : undefined;
  return !!url && (url.protocol === 'data:' || [new URL(base).origin, ...allowedOrigins].includes(url.origin));
}
