// The host's paths, which may be Windows ones whatever the browser runs on.

function lastSeparator(path: string): number {
  return path.startsWith('/') ? path.lastIndexOf('/') : Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
}

export function baseName(path: string): string {
  return path.slice(lastSeparator(path) + 1);
}

export function folderOf(path: string): string {
  const folder = path.slice(0, lastSeparator(path) + 1);
  return /^(\/|[a-z]:[\\/])$/i.test(folder) ? folder : folder.slice(0, -1);
}

export function joinPath(folder: string, name: string): string {
  if (lastSeparator(folder) === folder.length - 1) return folder + name;
  return folder + (folder.startsWith('/') ? '/' : '\\') + name;
}

/** In lower case, without the dot. */
export function extensionOf(path: string): string {
  return /.\.([^.]+)$/.exec(baseName(path))?.[1]?.toLowerCase() ?? '';
}

export function shortPlace({ file, line }: { readonly file: string; readonly line: number }): string {
  return `${baseName(file)}:${line}`;
}
