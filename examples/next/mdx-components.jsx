export function useMDXComponents() {
  return {h2: LinkedHeading}
}

/** Attributes arrive as props. */
function LinkedHeading({children, ...props}) {
  return (
    <h2 {...props}>
      <a href={`#${props.id}`}>{children}</a>
    </h2>
  )
}
