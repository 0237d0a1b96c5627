import { loadEngine } from './load-engine';

loadEngine('engine').engine.serve();
