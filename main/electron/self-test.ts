import { exportStep, performSelfTest, SAMPLE_PROGRAM, SAMPLE_TEXT, waitUntil } from '../host/self-test';
import type { MainWindow } from './main-window';

/** Opens the window on a sample, watches it, and closes it. Gives the exit status. */
export async function selfTestWindow(main: MainWindow, folder: string): Promise<number> {
  const inPage = (script: string): Promise<unknown> => main.window!.webContents.executeJavaScript(script);
  main.open([{ action: 'run', file: SAMPLE_PROGRAM }]);
  // If the page cannot load, the step that waits for it says so.
  const closed = main.showUntilClosed().catch(() => undefined);
  const status = await performSelfTest([
    ['The window is visible', () => waitUntil(() => main.window?.isVisible())],
    ['Its page has started', () => waitUntil(() => inPage("document.querySelector('main') !== null"))],
    [
      'The customers sample runs and shows its text',
      () =>
        waitUntil(() =>
          inPage(`document.querySelector('.viewer-body')?.textContent.includes(${JSON.stringify(SAMPLE_TEXT)})`),
        ),
    ],
    exportStep((request) => main.host!.answer(request), folder),
  ]);
  main.window?.destroy();
  await closed;
  return status;
}
