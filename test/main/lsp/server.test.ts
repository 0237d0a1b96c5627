import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import * as lsp from 'vscode-languageserver-protocol/node';
import { builtPath } from '../../../engine/base/package';
import { scratchFolder } from '../../support/tools';

async function startServer(folder, initializationOptions) {
  const env = { ...process.env, SQUIRE_HOME: scratchFolder() };
  const server = spawn(process.execPath, [builtPath('bin', 'sqr.cjs'), '--lsp', '--stdio'], { env });
  onTestFinished(() => void server.kill());
  const client = lsp.createProtocolConnection(server.stdout, server.stdin);
  const published = new Map();
  client.onNotification(lsp.PublishDiagnosticsNotification.type, (news) => published.set(news.uri, news));
  client.listen();
  const rootUri = pathToFileURL(folder).href;
  await client.sendRequest(lsp.InitializeRequest.type, {
    processId: null,
    rootUri,
    capabilities: {},
    initializationOptions,
  });
  await client.sendNotification(lsp.InitializedNotification.type, {});
  async function diagnostics(uri, version) {
    await expect.poll(() => published.get(uri)?.version, { timeout: 60_000 }).toBe(version);
    return published.get(uri).diagnostics;
  }
  return { server, client, diagnostics };
}

it('serves an editor from opening a program to exit', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'in, cludes'));
  const include = join(folder, 'in, cludes', 'lib.sqc');
  writeFileSync(include, '! Says [hello](there).\nbegin-procedure greet\n  show 1\nend-procedure\n');
  const { server, client, diagnostics } = await startServer(folder, {
    includeFolders: ['in, cludes'],
    flags: ['-DEBUG'],
  });
  const uri = pathToFileURL(join(folder, 'é 1.sqr')).href;
  const text = "#include 'lib.sqc'\r\nbegin-program\r\n#debug do gret\r\nend-program\r\n";
  const at = { textDocument: { uri }, position: { line: 2, character: 12 } };

  await client.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId: 'sqr', version: 1, text } });
  const range = lsp.Range.create(2, 10, 2, 14);
  expect(await diagnostics(uri, 1)).toMatchObject([{ range, severity: lsp.DiagnosticSeverity.Error, source: 'sqr' }]);
  expect(await client.sendRequest(lsp.CompletionRequest.type, at)).toMatchObject([
    { label: 'greet', textEdit: { range: lsp.Range.create(2, 10, 2, 12), newText: 'greet' } },
  ]);

  const contentChanges = [{ range, text: 'greet' }];
  await client.sendNotification('textDocument/didChange', { textDocument: { uri, version: 2 }, contentChanges });
  expect(await diagnostics(uri, 2)).toEqual([]);
  expect((await client.sendRequest(lsp.HoverRequest.type, at)).contents.value).toContain(
    '```sqr\nbegin-procedure greet\n```\n\nSays \\[hello\\](there).',
  );
  expect(await client.sendRequest(lsp.DefinitionRequest.type, at)).toEqual({
    uri: pathToFileURL(include).href,
    range: lsp.Range.create(1, 16, 1, 21),
  });
  const symbols = await client.sendRequest(lsp.DocumentSymbolRequest.type, { textDocument: { uri } });
  expect(symbols.map(({ name }) => name)).toEqual(['lib.sqc', 'program']);

  const unnamed = {
    uri: 'untitled:Untitled-1',
    languageId: 'sqr',
    version: 1,
    text: 'begin-program\n do x\nend-program',
  };
  await client.sendNotification('textDocument/didOpen', { textDocument: unnamed });
  expect(await diagnostics(unnamed.uri, 1)).toMatchObject([{ range: lsp.Range.create(1, 4, 1, 5) }]);

  const ended = once(server, 'exit');
  await client.sendRequest(lsp.ShutdownRequest.type);
  await client.sendNotification(lsp.ExitNotification.type);
  expect((await ended)[0]).toBe(0);
});
