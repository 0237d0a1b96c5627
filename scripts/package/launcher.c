/*
 * The console program behind sqr.exe, sqrw.exe and the other commands on Windows. As ROOT\bin\NAME.exe it runs
 * ROOT\runtime\node.exe on ROOT\squire\dist\bin\NAME.cjs, and ends with that program's status.
 */
#include <windows.h>
#include <stdio.h>
#include <wchar.h>

/* No path or command line on Windows is longer. */
#define MAX_TEXT 32768

static PROCESS_INFORMATION node;

static int fail(const wchar_t *what, const wchar_t *path) {
  DWORD error = GetLastError();
  wchar_t cause[512] = L"\n";
  FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS, NULL, error, 0, cause, 512, NULL);
  fwprintf(stderr, L"Squire cannot %ls %ls: %ls", what, path, cause);
  fwprintf(stderr, L"A command must keep its name, and its folder must stay beside the folders runtime and squire.\n");
  return 1;
}

/* The command line after the program's own name, exactly as it was typed. */
static const wchar_t *arguments(void) {
  const wchar_t *at = GetCommandLineW();
  BOOL is_quoted = FALSE;
  while (*at != L'\0' && (is_quoted || (*at != L' ' && *at != L'\t'))) {
    if (*at == L'"') is_quoted = !is_quoted;
    at++;
  }
  return at;
}

/* Ends the text at its last `mark`, and gives what stood after that. */
static wchar_t *cut_at_last(wchar_t *text, wchar_t mark) {
  wchar_t *found = wcsrchr(text, mark);
  if (found == NULL) return text + wcslen(text);
  *found = L'\0';
  return found + 1;
}

/* Node shares the console, so it gets each of these events too. It must have the time to roll back and say so. */
static BOOL WINAPI wait_for_node(DWORD event) {
  if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT) WaitForSingleObject(node.hProcess, INFINITE);
  return TRUE;
}

/* Windows ends Node when this program is killed. What Node starts is left out, so that NOWAIT outlives the run. */
static void tie_node_to_this_process(void) {
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits;
  HANDLE job = CreateJobObjectW(NULL, NULL);
  ZeroMemory(&limits, sizeof limits);
  limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_SILENT_BREAKAWAY_OK;
  SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
  AssignProcessToJobObject(job, node.hProcess);
}

static HANDLE inheritable(DWORD stream) {
  HANDLE handle = GetStdHandle(stream);
  SetHandleInformation(handle, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
  return handle;
}

static BOOL start_node(const wchar_t *program, wchar_t *line) {
  STARTUPINFOW start;
  ZeroMemory(&start, sizeof start);
  start.cb = sizeof start;
  start.dwFlags = STARTF_USESTDHANDLES | STARTF_USESHOWWINDOW;
  /* Where a caller gave this program no console, Windows makes one for Node, which nobody wants to see. */
  start.wShowWindow = SW_HIDE;
  start.hStdInput = inheritable(STD_INPUT_HANDLE);
  start.hStdOutput = inheritable(STD_OUTPUT_HANDLE);
  start.hStdError = inheritable(STD_ERROR_HANDLE);
  return CreateProcessW(program, line, NULL, NULL, TRUE, CREATE_SUSPENDED, NULL, NULL, &start, &node);
}

int main(void) {
  static wchar_t root[MAX_TEXT], program[2 * MAX_TEXT], script[2 * MAX_TEXT], line[5 * MAX_TEXT];
  wchar_t *name;
  DWORD status = 1;

  GetModuleFileNameW(NULL, root, MAX_TEXT);
  name = cut_at_last(root, L'\\');
  cut_at_last(name, L'.');
  cut_at_last(root, L'\\');
  swprintf(program, ARRAYSIZE(program), L"%ls\\runtime\\node.exe", root);
  swprintf(script, ARRAYSIZE(script), L"%ls\\squire\\dist\\bin\\%ls.cjs", root, name);
  swprintf(line, ARRAYSIZE(line), L"\"%ls\" \"%ls\"%ls", program, script, arguments());

  if (GetFileAttributesW(script) == INVALID_FILE_ATTRIBUTES) return fail(L"find", script);
  if (!start_node(program, line)) return fail(L"start", program);
  tie_node_to_this_process();
  SetConsoleCtrlHandler(wait_for_node, TRUE);
  ResumeThread(node.hThread);
  WaitForSingleObject(node.hProcess, INFINITE);
  GetExitCodeProcess(node.hProcess, &status);
  return (int)status;
}
