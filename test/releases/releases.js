// The released commits. Each has the tests of its own that fail today, by why what they expect was wrong. A test is named
// by the start of its file and title.

const cli = 'packages/yamd-cli/test'
const rehype = 'packages/rehype-yamd/test'
const skippedInput = `${cli}/site.test.ts: reports clashes and MDX`

export const releases = {
  '31cac27': {
    'text between two rules was hidden': [
      String.raw`test/front-matter.test.ts: "---\n\n- a\n---"`,
      String.raw`test/front-matter.test.ts: "--- \n\n---\t\n"`,
      'test/spec.test.ts: front-matter.md line 133'
    ],
    'a video lost its start time, and did not play without a referrer': [
      'test/blocks.test.ts: embeds YouTube as https://youtu.be/abcdefghijk?t=1',
      'test/spec.test.ts: blocks.md line 188'
    ],
    "an empty heading did not get Python-Markdown's id": ['test/headings.test.ts: options'],
    'a file past a limit was an empty page': [
      'quotes',
      'lists',
      'indented lists',
      'emphasis',
      'a run of asterisks',
      'brackets',
      'images',
      'spans',
      'callouts'
    ].map((name) => `test/limits.test.ts: ${name} may nest 200 deep`),
    "other tools' marks were not read": [
      `${rehype}/marks.test.ts: numbers js ins={1}`,
      `${rehype}/marks.test.ts: comments "a // [!code word:a]" stays`
    ],
    'damage was reported, or a file refused, where the page is right': [
      String.raw`packages/remark-preset-lint-yamd/test/lint.test.ts: Prettier the damage to ":::tip\n- a\n:::"`,
      String.raw`packages/remark-preset-lint-yamd/test/lint.test.ts: Prettier the damage to "> [!NOTE]\n> a"`,
      `${cli}/convert.test.ts: keeps "![a](b)`,
      `${cli}/format.test.ts: refuses "* `
    ],
    'the command gave no advice, and a site had no menu': [
      `${cli}/command.test.ts: ["a.md","b.md"] is a wrong call`,
      `${cli}/command.test.ts: a message cannot steer the terminal`,
      `${cli}/site.test.ts: links lead to pages`,
      `${cli}/site.test.ts: never overwrites an input`,
      skippedInput
    ],
    'these test files and fields that are not public': [
      `${rehype}/pipelines.test.ts: transformerYamd checks a note`,
      `${cli}/command.test.ts: only raw HTML loads`,
      `${cli}/command.test.ts: rendering one file loads`,
      `${cli}/input.test.ts`,
      `${cli}/safety.test.ts`
    ]
  },
  efb7d8d: {
    'text between two rules was hidden': [
      String.raw`test/front-matter.test.ts: "---\n# a\n- b\n---"`,
      'test/spec.test.ts: front-matter.md line 199'
    ],
    'a valid option or call was refused': [
      'test/media-and-links.test.ts: `references: true` is refused',
      'test/media-and-links.test.ts: `defaults` for a definition',
      `${cli}/walkable.test.ts: a wrong call \`yamd docs --out x.html\``
    ],
    'a source in the output folder got no page and no warning': [skippedInput]
  }
}
