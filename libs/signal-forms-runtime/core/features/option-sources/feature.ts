import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { isRecord } from '../../data/values';
import { offer, type Feature } from '../../kernel/tree/feature';
import type { FieldNode } from '../../kernel/tree/field-node';
import { keep } from '../../kernel/tree/ports';
import type { ValueNode } from '../../kernel/tree/value-node';
import { ASYNC } from '../async/feature';
import { CASCADES } from '../choices/choice-keeper';
import { CHOICES } from '../choices/feature';
import { compileOptionsFrom, type OptionsPlan } from './compile';
import type { OptionsFrom } from './keys';
import { OPTION_SOURCES_OUTLINE } from './outline';
import { RemoteOptions } from './remote-options';
import { SourcedOptions } from './sourced-options';

const wouldPick = ({ choices }: FieldNode): boolean => choices.all().length > 0;

export const OPTION_SOURCES: Feature = {
  outline: OPTION_SOURCES_OUTLINE,
  brings: [CHOICES, CASCADES, ASYNC],
  keys: {
    optionsFrom(compilation, plan, config: OptionsFrom, place) {
      if (!compilation.expect(isRecord(config), place, 'an object', config)) return;
      plan.listSource = plan.options = compileOptionsFrom(compilation, plan, config, place);
      plan.hasWork = true;
      if (plan.options.picksFirst) plan.traits = { ...plan.traits, wouldPick };
    },
  },
  services: { listSource: (field) => new SourcedOptions(field, field.plan.options as OptionsPlan) },
  startField(field, live) {
    const { role, options } = field.plan;
    if (role === 'value' && options && (options.source.request || options.source.fn))
      live.remote = keep(live, new RemoteOptions(field as ValueNode, options));
  },
};

/** Options that are computed or fetched: the key `optionsFrom`. */
export const withOptionSources = (): SignalFormsFeature => offer(OPTION_SOURCES);
