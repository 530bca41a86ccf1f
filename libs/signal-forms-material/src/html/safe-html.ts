import type { Field, Text } from 'signal-forms-runtime';

const HOLE = /\{\{[^]*?\}\}/g;
const RESOURCE = / (?:src|srcset|poster|background)="([^"]*)"/g;

/**
 * A config's HTML in the form's locale. What `{{ holes }}` give may have been typed by a user, so it stays text.
 * The result has not been sanitized.
 */
export function resolveHtml(field: Field, html: Text | undefined, fence: string): string {
  const fenceHoles = (text: string) => text.replace(HOLE, (hole) => fence + hole + fence);
  let fenced = html;
  if (typeof html === 'string') fenced = fenceHoles(html);
  else if (typeof html === 'object' && html && !('subscribe' in html)) {
    fenced = Object.fromEntries(Object.entries(html).map(([language, text]) => [language, fenceHoles(`${text}`)]));
  }
  return field
    .resolveText(fenced)
    .split(fence)
    .map((part, index) => (index % 2 ? part.replace(/[&<>"'\s=]/g, (mark) => `&#${mark.charCodeAt(0)};`) : part))
    .join('');
}

/**
 * Drops what would make the browser fetch from an origin that the form may not ask.
 * It takes the sanitizer's output, where every attribute has one spelling.
 */
export function withoutForeignResources(sanitized: string, base: string, allowedOrigins: readonly string[]): string {
  const allowed = (address: string) => {
    const url = URL.canParse(address, base) ? new URL(address, base) : undefined;
    return !!url && (url.protocol === 'data:' || [new URL(base).origin, ...allowedOrigins].includes(url.origin));
  };
  return sanitized.replace(RESOURCE, (attribute, encoded: string) => {
    const value = encoded.replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(Number(code)));
    const addresses = attribute.startsWith(' srcset') ? value.split(/[\s,]+/) : [value];
    return addresses.every(allowed) ? attribute : '';
  });
}
