import { isAllowedAddress } from '../field/allowed-address';

const RESOURCE = / (?:src|srcset|poster|background)="([^"]*)"/g;

/**
 * Drops what would make the browser fetch from an origin that the form may not ask.
 * It takes the sanitizer's output, where every attribute has one spelling.
 */
export function withoutForeignResources(sanitized: string, base: string, allowedOrigins: readonly string[]): string {
  const allowed = (address: string) => isAllowedAddress(address, base, allowedOrigins);
  return sanitized.replace(RESOURCE, (attribute, encoded: string) => {
    const value = encoded.replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(Number(code)));
    const addresses = attribute.startsWith(' srcset') ? value.split(/[\s,]+/) : [value];
    return addresses.every(allowed) ? attribute : '';
  });
}
