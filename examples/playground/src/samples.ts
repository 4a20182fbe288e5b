/** The first text of each language. */
export const samples: Record<string, string> = {
  markdown: `# Try it {#top}

Edit this text. It is kept in the page's address, so **copy the address to share it**.

[TOC]

## Attributes

Give [a few words]{style="text-decoration: underline wavy"} a style, or [a link](#top){title="Back up"} a title.

## Blocks

:::tip Callouts hold any markdown
- [x] Task lists
- [ ] ~~Plain text~~
:::

## Code

~~~js {1} title="app.js"
const app = create()
app.listen(80) // [code! --]
app.listen(8080) // [code! ++]
~~~
`,
  yamd: `# Try YAMD

It has **one spelling** for _each_ thing.

+ An ordered list
 - with [a link](#try-yamd) inside

!! A highlight
It holds paragraphs.
!!

{% A collapsible
It holds any blocks.
%}
`
}
