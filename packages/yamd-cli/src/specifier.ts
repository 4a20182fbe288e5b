import {pathToFileURL} from 'node:url'

/** A plugin's name as `import` takes it. That reads `C:` as a scheme, and `.\a.js` as a package. */
export function toSpecifier(name: string): string {
  if (/^(?:[a-z]:[\\/]|\\\\)/i.test(name)) return pathToFileURL(name, {windows: true}).href
  // A config is shared between systems, so a relative path works on all.
  return /^\.{0,2}\\/.test(name) ? name.split(/[\\/]/).map(encodeURIComponent).join('/') : name
}
