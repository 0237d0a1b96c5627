export const windowHelp = `Usage:
  sqrw [options] [FILE...]                         open the window; a program runs, an .spf is shown
  sqrw PROGRAM CONNECTIVITY [flags...] [args...]   run without a window, as sqr does
  sqrwt ...                                        the same for a compiled program (.sqt)
  sqrwv [FILE.spf]                                 open the viewer
  sqrwp FILE.spf [flags...]                        convert or print, as sqrp does

Options, before the file's name:
  --edit       open programs in the editor and run nothing
  --browser    serve the window on 127.0.0.1, for a web browser
  --no-open    print the address but start no browser
  --self-test  prove this installation; with --browser, that of a server
  --version    show the version
  --help       show this text

Chromium's switches, such as --force-renderer-accessibility, are passed on to the window.
-ZIV opens the viewer after a run without a window. For SQR's other flags, see sqr --help.`;
