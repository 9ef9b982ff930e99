// `node --import` this file, and a test can import the TypeScript and GLSL in src/.
import { register } from 'node:module';

register('./source-hooks.js', import.meta.url);
