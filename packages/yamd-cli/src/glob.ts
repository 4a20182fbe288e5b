import nativePath from 'node:path'

/**
 * Parts a glob into the folder that it starts from and the pattern in it. The root stays whole, as a share such as
 * `\\server\docs` has to.
 */
export function splitGlob(
  glob: string,
  isFolder: (path: string) => boolean,
  {parse, sep}: Pick<typeof nativePath, 'parse' | 'sep'> = nativePath
): {folder: string; pattern: string} | undefined {
  const {root} = parse(glob)
  const parts = glob.slice(root.length).split(sep === '/' ? '/' : /[\\/]/)
  const folderOf = (size: number): string => root + parts.slice(0, size).join(sep)
  const start = parts.findIndex((part, index) => /[*?[{(]/.test(part) && !isFolder(folderOf(index + 1)))
  return start === -1 ? undefined : {folder: folderOf(start), pattern: parts.slice(start).join('/')}
}
