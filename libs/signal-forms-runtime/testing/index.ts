export { runScenario } from './run-scenario';
export type { CaseResult, ScenarioFailure, ScenarioOptions, ScenarioResult } from './run-scenario';
export type {
  Expectation,
  FunctionStub,
  HttpStub,
  Scenario,
  ScenarioCase,
  ScenarioSetup,
  ScenarioStep,
} from './scenario';
