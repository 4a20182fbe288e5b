import Guide, {title, toc} from './guide.mdx'

export const metadata = {title}

export default function Page() {
  return (
    <>
      <nav aria-label="On this page">
        {toc[0].children.map(({id, text}) => (
          <a key={id} href={`#${id}`}>
            {text}
          </a>
        ))}
      </nav>
      <Guide />
    </>
  )
}
