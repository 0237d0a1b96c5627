import * as electron from 'electron';
import { environmentFrom } from '../../engine/base';
import { describeFailure } from '../host/failure';
import { startApplication } from './application';

// Run from a checkout, the first word is this script. Tools that drive Electron put switches of their own before it.
const script = process.defaultApp ? process.argv.findIndex((word) => word.endsWith('main.cjs')) : 0;
const environment = environmentFrom(process.env);
const start = { words: process.argv.slice(script + 1), folder: process.cwd(), environment };

startApplication(electron, start).catch((error: unknown) => {
  const { text } = describeFailure(error);
  console.error(text);
  electron.dialog.showErrorBox('Squire cannot start', text);
  electron.app.exit(1);
});
