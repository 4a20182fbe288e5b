/** The kinds that the stylesheet knows, and `details`. */
const knownKind = new RegExp(
  `^(?:${'abstract attention bug caution check cite danger details done error example fail failure faq help hint important info missing note question quote success summary tip tldr todo warning'.replaceAll(' ', '|')})$`,
  'i'
)

/** Others than the known kinds keep their letter case, as a site's own classes do. */
export function kindOf(word: string): string {
  return knownKind.test(word) ? word.toLowerCase() : word
}

export function hasStyle(kind: string): boolean {
  return knownKind.test(kind) && kind === kind.toLowerCase() && kind !== 'details'
}

/** Every callout has the class `hint`, so the kind of that name takes the class of its synonym in MkDocs and Obsidian. */
export function classOfKind(kind: string): string {
  return kind === 'hint' ? 'tip' : kind
}
