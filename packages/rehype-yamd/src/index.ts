export default function rehypeYamd(): undefined {}
