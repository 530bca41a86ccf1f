import { start } from './usual';

void start();
