import { combineFeatures, withFieldTypes, withRanking, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { displayFrame } from '../display/control-type';

const loadComponent = () => import('./ranking-field').then((m) => m.RankingField);
const display = () => import('./ranking-field').then((m) => m.SfRankingAnswer);

/** Draws `ranking` with Angular Material. It brings `withRanking()`. */
export function withMaterialRanking(): SignalFormsFeature {
  return combineFeatures(
    withRanking(),
    withFieldTypes(displayFrame, { name: 'ranking', kind: 'ranking', loadComponent, display }),
  );
}
