export { withMaterial } from './with-material';
