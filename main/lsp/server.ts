import { dirname, resolve } from 'node:path';
import * as lsp from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { editorMessages, isSameFile, type Environment } from '../../engine/base';
import { LanguageService, type LanguageRequest, type OpenFile, type TextPoint } from '../../engine/language';
import * as convert from './convert';

const CHECK_DELAY_MILLISECONDS = 300;

const capabilities: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['$', '#', '&', '{', '.'] },
  hoverProvider: true,
  definitionProvider: true,
  documentSymbolProvider: true,
};

const strings = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string');

/** Reads the initialization options `includeFolders`, `flags` and `database`. */
function readOptions({ initializationOptions, workspaceFolders, rootUri }: lsp.InitializeParams): Options {
  const { includeFolders, flags, database } = Object(initializationOptions) as Record<string, unknown>;
  const root = workspaceFolders?.[0]?.uri ?? rootUri;
  const folders = strings(includeFolders).map((folder) => resolve(root ? convert.pathOf(root) : '.', folder));
  return { args: strings(flags), includeFolders: folders, port: strings(database)[0]?.toUpperCase() };
}

type Options = Omit<OpenFile['invocation'], 'folder'>;

export class LanguageServer {
  private readonly documents = new lsp.TextDocuments(TextDocument);
  private readonly service: LanguageService;
  private options: Options = { args: [] };
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly connection: lsp.Connection,
    environment: Environment,
  ) {
    this.service = new LanguageService(environment);
  }

  listen(): void {
    const { connection, documents } = this;
    connection.onInitialize((params) => {
      this.options = readOptions(params);
      return { capabilities, serverInfo: { name: 'Squire' } };
    });
    this.answerQuestions();
    documents.onDidChangeContent(() => this.checkSoon());
    const filesChanged = (): void => {
      this.service.forget();
      this.checkSoon();
    };
    documents.onDidSave(filesChanged);
    connection.onDidChangeWatchedFiles(filesChanged);
    documents.onDidClose(({ document: { uri } }) => {
      void connection.sendDiagnostics({ uri, diagnostics: [] });
      this.checkSoon();
    });
    documents.listen(connection);
    connection.listen();
  }

  private answerQuestions(): void {
    const { connection, service } = this;
    const at = <Answer>(answer: (question: LanguageRequest & TextPoint, position: lsp.Position) => Answer) => {
      return ({ textDocument, position }: lsp.TextDocumentPositionParams): Answer =>
        answer({ ...this.about(textDocument.uri), ...convert.toPoint(position) }, position);
    };
    connection.onCompletion(
      at((question, position) => convert.toCompletionItems(service.complete(question), position)),
    );
    connection.onHover(
      at((question) => {
        const hover = service.hover(question);
        return hover && convert.toHover(hover);
      }),
    );
    connection.onDefinition(
      at((question) => {
        const place = service.definition(question);
        return place && { uri: this.uriOf(place.file), range: convert.toRange(place) };
      }),
    );
    connection.onDocumentSymbol(({ textDocument }) =>
      service.report(this.about(textDocument.uri)).outline.map(convert.toSymbol),
    );
  }

  private checkSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.checkAll(), CHECK_DELAY_MILLISECONDS);
  }

  /** An edit to one file can cause or cure an error in any other. */
  private checkAll(): void {
    for (const { uri, version } of this.documents.all()) {
      try {
        const diagnostics = this.service.report(this.about(uri)).marks.map(convert.toDiagnostic);
        void this.connection.sendDiagnostics({ uri, version, diagnostics });
      } catch (error) {
        this.connection.console.error(editorMessages.analysisFailed(error).text);
      }
    }
  }

  private about(uri: string): LanguageRequest {
    const fileOf = (one: string): OpenFile => {
      const path = convert.pathOf(one);
      return { path, text: this.documents.get(one)?.getText(), invocation: { ...this.options, folder: dirname(path) } };
    };
    return { file: fileOf(uri), open: this.documents.keys().map(fileOf) };
  }

  /** As the client spells it, if it has the file open. */
  private uriOf(path: string): string {
    return this.documents.keys().find((uri) => isSameFile(convert.pathOf(uri), path)) ?? convert.uriOf(path);
  }
}
