import { testLaws } from './laws';

testLaws(12);
