import { combineFeatures, withFieldTypes, withRanking, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { displayFrame } from '../display/control-type';

const loadComponent = () => import('./ranking-field').then((m) => m.RankingField);
const display = () => import('./ranking-field').then((m) => m.SfRankingAnswer);

/** Draws `ranking` with native elements. It brings `withRanking()`. */
export function withHtmlRanking(): SignalFormsFeature {
  return combineFeatures(
    withRanking(),
    withFieldTypes(displayFrame, { name: 'ranking', kind: 'ranking', loadComponent, display }),
  );
}
