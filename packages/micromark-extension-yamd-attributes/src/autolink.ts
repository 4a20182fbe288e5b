const label = '[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?'
const autolink = new RegExp(
  `<(?:[a-z][a-z\\d+.-]{1,31}:[^\\0- <>\\x7F]*|[\\w.!#$%&'*+/=?^\`{|}~-]+@${label}(?:\\.${label})*)>`,
  'iy'
)

/** CommonMark reads `<#a@b.c>` and `<xml:lang=en>` as autolinks. No list can be read as an HTML tag. */
export function isAutolink(text: string, start: number): boolean {
  autolink.lastIndex = start
  return autolink.test(text)
}
