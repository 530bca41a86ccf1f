import { textFields } from '../../field-specs';
import { start } from './fields';

void start(textFields(10));
