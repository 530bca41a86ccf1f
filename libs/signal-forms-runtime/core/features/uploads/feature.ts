import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { isRecord } from '../../data/values';
import { offer, type Feature } from '../../kernel/tree/feature';
import { keep } from '../../kernel/tree/ports';
import type { ValueNode } from '../../kernel/tree/value-node';
import { FILES } from '../files/feature';
import { compileUpload, type UploadConfig } from './compile';
import { UPLOADS_MESSAGES } from './messages';
import { UPLOADS_OUTLINE } from './outline';
import { Uploads } from './uploads';

export const UPLOADS: Feature = {
  outline: UPLOADS_OUTLINE,
  brings: [FILES],
  keys: {
    upload(compilation, plan, config: UploadConfig, place) {
      if (!compilation.expect(isRecord(config), place, 'an object', config)) return;
      plan.upload = compileUpload(compilation, plan, config, place);
      plan.sendsFiles = plan.hasWork = true;
    },
  },
  startField(field, live) {
    const { role, upload } = field.plan;
    if (role === 'value' && upload) live.uploads = keep(live, new Uploads(field as ValueNode, upload));
  },
  messages: UPLOADS_MESSAGES,
};

/** Files that are sent when they are picked: the key `upload`. */
export const withUploads = (): SignalFormsFeature => offer(UPLOADS);
