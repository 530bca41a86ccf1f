import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { NONE } from '../../data/values';
import { holdsValue } from '../../kernel/compile/fields';
import type { State } from '../../kernel/compile/plan';
import type {} from '../../kernel/form/live-form';
import { offer, type Feature } from '../../kernel/tree/feature';
import type { FieldNode } from '../../kernel/tree/field-node';
import { keep, type Starting } from '../../kernel/tree/ports';
import { SCHEMAS } from '../schemas/feature';
import { ResourceHost } from '../tasks/resource-host';
import { deferredSchema, type BridgedSchema } from './deferred-schema';
import { SIGNAL_FORMS_OUTLINE } from './outline';

declare module '../../kernel/compile/plan' {
  interface FieldPlan {
    /** Schema callbacks of Angular's Signal Forms. */
    angularSchemas?: readonly ((path: never) => void)[];
  }
}

declare module '../../kernel/tree/ports' {
  interface LiveRules {
    readonly bridged?: readonly BridgedSchema[];
  }
}

/** What a schema callback, here or above, says about a field. */
function bridgedFlag(field: FieldNode, flag: State | 'required'): boolean {
  if (!holdsValue(field)) return false;
  const path = field.path();
  const says = (holder: FieldNode | undefined): boolean => {
    if (!holder) return false;
    const base = (holder.role === 'layout' ? holder.scope : holder)?.path() ?? '';
    const relative = path.slice(base.length).replace(/^\./, '');
    return (holder.live.get()?.bridged ?? NONE).some((schema) => schema.flag(relative, flag)) || says(holder.parent);
  };
  return says(field);
}

function startSchemas(field: FieldNode, live: Starting): void {
  const { tree, plan } = field;
  const { bridge } = tree.environment;
  if (!plan.angularSchemas || !bridge) return;
  const schemas = plan.angularSchemas.map((callback) => {
    const schema = deferredSchema(bridge, callback, field, tree.part(ResourceHost).injector);
    // The step does nothing: its transaction is what tells a waiting gate to look again.
    const reaction = tree.transactions.react(tree.plan.lastRank, schema.pending, () => undefined);
    keep(live, { pending: schema.pending, stop: () => (reaction.stop(), schema.destroy()) });
    return schema;
  });
  live.bridged = schemas;
  live.bridgedErrors = () =>
    schemas
      .flatMap((schema) => schema.errors())
      .map(({ kind, message, params = {}, severity = 'error', path }) => ({
        kind,
        message,
        params,
        severity,
        target: path,
      }));
}

/** The engine's side of the bridge to Angular's Signal Forms, which `/core` cannot import. */
const SIGNAL_FORMS: Feature = {
  outline: SIGNAL_FORMS_OUTLINE,
  brings: [SCHEMAS],
  services: {
    schemaCallback(compilation, owner, callback, place) {
      const message =
        "a schema callback of Angular's Signal Forms needs provideSignalForms(), and cannot run on a server.";
      if (!compilation.host.bridge) compilation.report('no-bridge', place, message);
      owner.angularSchemas = [...(owner.angularSchemas ?? NONE), callback];
      owner.bridged = owner.mayHide = owner.hasWork = true;
    },
    bridgedFlag,
    actionArgument: (tree) =>
      tree.options().submitArgument === 'fieldTree'
        ? tree.environment.bridge
            ?.load()
            .then(({ fieldTree }) => fieldTree(tree.form, tree.part(ResourceHost).injector))
        : undefined,
  },
  startField: startSchemas,
};

export const withSchemaCallbacks = (): SignalFormsFeature => offer(SIGNAL_FORMS);
