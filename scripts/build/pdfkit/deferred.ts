// Stands for pdfkit in the other bundles, so that a run which writes no PDF never reads it.
import { builtPath, loadPackage } from '../../../engine/base/package';

// Only a CommonJS module can have a getter for an export.
export = {
  __esModule: true,
  get default(): unknown {
    return loadPackage<{ default: unknown }>(builtPath('pdfkit.cjs')).default;
  },
};
