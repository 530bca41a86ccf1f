import type { HttpConfig } from '../../config/rules';
import type { Compilation } from '../../kernel/compile/compilation';
import { functionRef } from '../../kernel/compile/function-ref';
import type { FieldPlan, FunctionRef } from '../../kernel/compile/plan';
import { siteOf } from '../../kernel/compile/rules';
import { compileRequest, compileResponse, type RequestPlan, type ResponsePlan } from '../async/sources';
import { timingOf } from '../tasks/timing';

/** Where a file field sends its files: a request, or a name in `customFnConfig.uploaders`. */
export interface UploadConfig {
  readonly http?: HttpConfig;
  readonly name?: string;
  /** An expression over `response` that gives the file's `ref`. */
  readonly valueExpression?: string;
  readonly timeoutMs?: number;
}

export interface UploadPlan {
  readonly request?: RequestPlan;
  readonly fn?: FunctionRef;
  readonly response?: ResponsePlan;
  readonly timeoutMs: number;
}

declare module '../../config/field-config' {
  interface FieldConfig {
    readonly upload?: UploadConfig;
  }
}

declare module '../../kernel/compile/plan' {
  interface FieldPlan {
    upload?: UploadPlan;
  }
}

export function compileUpload(
  compilation: Compilation,
  owner: FieldPlan,
  config: UploadConfig,
  place: string,
): UploadPlan {
  const site = siteOf(owner);
  const named = config.name !== undefined;
  return {
    request: named ? undefined : compileRequest(compilation, site, config.http, `${place}.http`, 'POST'),
    fn: named ? functionRef(compilation, 'uploaders', undefined, config.name, `${place}.name`) : undefined,
    response: config.valueExpression
      ? compileResponse(compilation, site, config.valueExpression, `${place}.valueExpression`)
      : undefined,
    timeoutMs: timingOf(compilation, config, place).timeoutMs,
  };
}
