import { driverTexts } from '../../base/messages/databases';
import { loadPackage } from '../../base/package';
import { FaultError, type Fault } from '../fault';

export type Koffi = typeof import('koffi');
export type Handle = bigint;

export const HandleType = { environment: 1, connection: 2, statement: 3 } as const;
export const NO_DATA = 100;
export const NULL_DATA = -1;
export const TERMINATED = -3;
export const CType = { wide: -8, double: 8, timestamp: 93 } as const;

// prettier-ignore
export const SqlType = {
  numeric: 2, decimal: 3, integer: 4, smallint: 5, float: 6, real: 7, double: 8, varchar: 12, date: 91, time: 92,
  timestamp: 93, longVarchar: -1, bigint: -5, tinyint: -6, bit: -7, wideVarchar: -9, wideLongVarchar: -10,
  sqlServerTime: -154, sqlServerOffset: -155, db2Decfloat: -360,
} as const;

/** unixODBC, whose wide characters have two bytes like those of Windows. macOS's own iODBC has four. */
const LIBRARIES: Partial<Record<NodeJS.Platform, string[]>> = {
  win32: ['odbc32.dll'],
  darwin: ['libodbc.2.dylib', '/opt/homebrew/lib/libodbc.2.dylib', '/usr/local/lib/libodbc.2.dylib'],
};
const OTHER_LIBRARIES = ['libodbc.so.2', 'libodbc.so.1', 'libodbc.so'];
/** Drivers expect a thread's usual stack, which is far more than koffi gives. */
const STACK_BYTES = 8 * 1024 * 1024;
const MESSAGE_CHARACTERS = 2048;

const SIGNATURES = {
  SQLAllocHandle: 'short, void *, _Out_ void **',
  SQLFreeHandle: 'short, void *',
  SQLSetEnvAttr: 'void *, int, intptr_t, int',
  SQLSetConnectAttrW: 'void *, int, intptr_t, int',
  SQLGetConnectAttrW: 'void *, int, _Out_ int *, int, void *',
  SQLDriverConnectW: 'void *, void *, str16, short, void *, short, void *, ushort',
  SQLDisconnect: 'void *',
  SQLGetInfoW: 'void *, ushort, void *, short, _Out_ short *',
  SQLEndTran: 'short, void *, short',
  SQLGetDiagRecW: 'short, void *, short, void *, _Out_ int *, void *, short, _Out_ short *',
  SQLPrepareW: 'void *, str16, int',
  SQLExecDirectW: 'void *, str16, int',
  SQLColumnsW: 'void *, void *, short, void *, short, str16, short, str16, short',
  SQLBindParameter: 'void *, ushort, short, short, short, size_t, short, void *, intptr_t, void *',
  SQLNumResultCols: 'void *, _Out_ short *',
  SQLDescribeColW:
    'void *, ushort, void *, short, _Out_ short *, _Out_ short *, _Out_ size_t *, _Out_ short *, _Out_ short *',
  SQLRowCount: 'void *, _Out_ intptr_t *',
  SQLFetch: 'void *',
  SQLGetData: 'void *, ushort, short, void *, intptr_t, _Out_ intptr_t *',
  SQLMoreResults: 'void *',
  SQLCancel: 'void *',
};

export type FunctionName = keyof typeof SIGNATURES;

interface NativeFunction {
  (...parameters: unknown[]): number;
  async(...parameters: unknown[]): void;
}

/** The system's driver manager. */
export class OdbcApi {
  readonly koffi: Koffi;
  readonly functions: Readonly<Record<FunctionName, NativeFunction>>;

  constructor() {
    try {
      this.koffi = loadPackage<Koffi>('koffi');
      this.koffi.config({ sync_stack_size: STACK_BYTES, async_stack_size: STACK_BYTES });
      const library = loadFirst(this.koffi, LIBRARIES[process.platform] ?? OTHER_LIBRARIES);
      const declared = Object.entries(SIGNATURES).map(([name, types]) => [
        name,
        library.func(`short __stdcall ${name}(${types})`),
      ]);
      this.functions = Object.fromEntries(declared);
    } catch (error) {
      throw new FaultError({ text: driverTexts.noDriverManager((error as Error).message.split('\n')[0]!) });
    }
  }

  /** Runs in another thread, so that this one is free to cancel it. */
  inBackground(name: FunctionName, ...parameters: unknown[]): Promise<number> {
    return new Promise((resolve, reject) => {
      this.functions[name].async(...parameters, (error: unknown, status: number) =>
        error ? reject(error) : resolve(status),
      );
    });
  }

  allocate(type: number, parent: Handle | null): Handle {
    const handle: Handle[] = [0n];
    this.checked(type - 1, parent, this.functions.SQLAllocHandle(type, parent, handle));
    return handle[0]!;
  }

  /** Returns the status, unless it is a failure. */
  checked(type: number, handle: Handle | null, status: number): number {
    if (status < 0) throw new FaultError(this.diagnostics(type, handle));
    return status;
  }

  private diagnostics(type: number, handle: Handle | null): Fault {
    const records: Required<Omit<Fault, 'lost'>>[] = [];
    const [state, message] = [Buffer.alloc(12), Buffer.alloc(MESSAGE_CHARACTERS * 2)];
    for (let record = 1; handle !== null; record++) {
      const native = [0];
      const status = this.functions.SQLGetDiagRecW(
        type,
        handle,
        record,
        state,
        native,
        message,
        MESSAGE_CHARACTERS,
        [0],
      );
      if (status < 0 || status === NO_DATA) break;
      records.push({ code: wideText(state), status: native[0]!, text: wideText(message).replace(/\s+/g, ' ').trim() });
    }
    // Notices such as "The statement has been terminated" have the class 01.
    const first = records.find(({ code }) => !code.startsWith('01')) ?? records[0];
    if (!first) return { text: driverTexts.noDiagnostics };
    return { ...first, text: `${[...new Set(records.map(({ text }) => text))].join(' ')} (SQLSTATE ${first.code})` };
  }
}

/** Some drivers, IBM's among them, write only 32 bits of a length, which would turn -1 into a large number. */
export function signedLength(length: unknown): number {
  return Number(length) | 0;
}

export function wideText(buffer: Buffer): string {
  return buffer.toString('utf16le').split('\0', 1)[0]!;
}

function loadFirst(koffi: Koffi, [name, ...others]: readonly string[]): ReturnType<Koffi['load']> {
  try {
    return koffi.load(name!);
  } catch (error) {
    if (others.length === 0) throw error;
    return loadFirst(koffi, others);
  }
}
