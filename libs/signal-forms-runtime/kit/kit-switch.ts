import {
  combineFeatures,
  withFieldTypes,
  type ComponentLoader,
  type FieldType,
  type SignalFormsFeature,
} from 'signal-forms-runtime/lean';

/**
 * Provides several UI kits, and draws with the one that `current` names. It is reactive: forms that are on screen are
 * drawn anew, and keep all their state. A type that the current kit lacks is drawn by the first one that has it.
 */
export function withKitSwitch<Name extends string>(
  current: () => NoInfer<Name>,
  kits: Readonly<Record<Name, SignalFormsFeature>>,
): SignalFormsFeature {
  const types = new Map<string, Map<string, Choice>>();
  for (const [kit, feature] of Object.entries<SignalFormsFeature>(kits)) {
    for (const type of typesOf(feature)) {
      types.set(type.name, (types.get(type.name) ?? new Map()).set(kit, { type, load: loaderOf(type) }));
    }
  }
  const switched = [...types.values()].map((byKit): FieldType => {
    const [first] = byKit.values();
    return {
      ...first.type,
      get display() {
        return (byKit.get(current()) ?? first).type.display;
      },
      variant(field) {
        const { type, load } = byKit.get(current()) ?? first;
        return type.variant?.(field) ?? load;
      },
    };
  });
  return combineFeatures(...Object.values<SignalFormsFeature>(kits), withFieldTypes(...switched));
}

interface Choice {
  readonly type: FieldType;
  readonly load: ComponentLoader;
}

const typesOf = ({ ɵsetups }: SignalFormsFeature): FieldType[] =>
  (ɵsetups as readonly { types?: FieldType[] }[]).flatMap(({ types }) => types ?? []);

const loaderOf = (type: FieldType): ComponentLoader =>
  'component' in type ? async () => type.component : type.loadComponent;
