import { DefaultUrlSerializer, type UrlTree } from '@angular/router';

/**
 * Takes a `%` that encodes nothing as it stands. The router would go to the home page without a word, where the
 * playground can say what is wrong with a link that was cut short.
 */
export class LenientUrlSerializer extends DefaultUrlSerializer {
  override parse(url: string): UrlTree {
    return super.parse(url.replace(/(?:%[\da-f]{2})+|%/gi, decodable));
  }
}

function decodable(escapes: string): string {
  try {
    // The minifier drops a call whose result is unused, even one that would throw.
    return decodeURIComponent(escapes) && escapes;
  } catch {
    return escapes.replaceAll('%', '%25');
  }
}
