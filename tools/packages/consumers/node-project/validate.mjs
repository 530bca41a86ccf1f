import { readFileSync } from 'node:fs';
import { validateData } from 'signal-forms-runtime/server';

const config = JSON.parse(readFileSync('signup.json', 'utf8'));

console.log(JSON.stringify(await validateData(config, { email: process.argv[2] })));
