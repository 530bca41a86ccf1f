import type { Diagnostic } from '../config/diagnostic';
import type { FormConfig } from '../config/form-config';
import type { SignalFormsFeature } from '../config/signal-forms-feature';
import { keepWording } from '../data/wording';
import { parse } from '../features/expressions/language/parse';
import type { Node } from '../features/expressions/language/syntax';
import type { HostOptions } from '../kernel/compile/compilation';
import { compile, type Compiled } from '../kernel/compile/compile';
import { MISSING_FEATURE } from '../kernel/compile/missing-feature';
import { offer } from '../kernel/tree/feature';
import { everyFeature } from './all-features';
import { featuresFrom } from './features-from';

/**
 * Compiles a config without running it. With `features`, the diagnostics name every function that has to be added to
 * those, also the ones that show only once another is there.
 */
export function inspectConfig(
  config: FormConfig,
  host: HostOptions,
  features?: readonly SignalFormsFeature[],
): Compiled {
  const whole = compile(config, { ...host, features: everyFeature() });
  if (!features) return whole;
  const missing: Diagnostic[] = [];
  for (const offers = [...features]; ;) {
    const { diagnostics } = compile(config, { ...host, features: featuresFrom(offers) });
    // One at a time, since it may bring those that the others name.
    const found = diagnostics.find(({ code }) => code === MISSING_FEATURE);
    if (!found) return { plan: whole.plan, diagnostics: [...missing, ...whole.diagnostics] };
    missing.push(found);
    offers.push(
      offer(...everyFeature().provided.filter(({ outline }) => found.message.includes(` ${outline.provider}()`))),
    );
  }
}

/** Parses an expression without compiling it. */
export function inspectExpression(source: string): Node {
  keepWording();
  return parse(source);
}
