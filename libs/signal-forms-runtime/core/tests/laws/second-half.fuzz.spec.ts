import { testLaws } from './laws';

testLaws(13);
