import { ACTIONS } from './actions';
import { ARRAYS } from './arrays';
import { AUTOSAVE } from './autosave';
import { BUTTONS } from './buttons';
import { CHOICES } from './choices';
import { CONDITIONS } from './conditions';
import { DATES } from './dates';
import { DATETIME } from './datetime';
import { DEFINITIONS } from './definitions';
import { DERIVATIONS } from './derivations';
import type { Description } from './description';
import { DRAFTS } from './drafts';
import { EMPTY_VALUES } from './empty-values';
import { EXPRESSIONS } from './expressions';
import { FILES } from './files';
import { JSON_SCHEMA } from './json-schema';
import { KERNEL } from './kernel';
import { MASKS } from './masks';
import { MATRIX } from './matrix';
import { NUMBERS } from './numbers';
import { OPTION_SOURCES } from './option-sources';
import { OTHER_CHOICE } from './other-choice';
import { PAGES } from './pages';
import { RANKING } from './ranking';
import { RATING } from './rating';
import { RECORDS } from './records';
import { RULE_SETS } from './rule-sets';
import { SCHEMAS } from './schemas';
import { SIGNATURE } from './signature';
import { TABS } from './tabs';
import { UPLOADS } from './uploads';
import { VARIANTS } from './variants';

const DESCRIPTIONS = [
  KERNEL,
  ACTIONS,
  ARRAYS,
  AUTOSAVE,
  BUTTONS,
  CHOICES,
  CONDITIONS,
  DATES,
  DATETIME,
  DEFINITIONS,
  DERIVATIONS,
  DRAFTS,
  EMPTY_VALUES,
  EXPRESSIONS,
  FILES,
  JSON_SCHEMA,
  MASKS,
  MATRIX,
  NUMBERS,
  OPTION_SOURCES,
  OTHER_CHOICE,
  PAGES,
  RANKING,
  RATING,
  RECORDS,
  RULE_SETS,
  SCHEMAS,
  SIGNATURE,
  TABS,
  UPLOADS,
  VARIANTS,
] as const;

type Table = keyof Description;
type TablesOf<Name extends Table> = Extract<(typeof DESCRIPTIONS)[number], Record<Name, unknown>>[Name];
type Merged<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

export const tablesOf = <Name extends Table>(name: Name): NonNullable<Description[Name]>[] =>
  DESCRIPTIONS.map((description: Description) => description[name] ?? {});

/** One table of all features. Its type has just the keys that some feature describes, so none can be forgotten. */
export const merged = <Name extends Table>(name: Name): Merged<TablesOf<Name>> => Object.assign({}, ...tablesOf(name));
