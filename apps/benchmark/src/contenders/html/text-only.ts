import { textFields } from '../../field-specs';
import { fields } from './pages';

void fields.start(textFields(10));
