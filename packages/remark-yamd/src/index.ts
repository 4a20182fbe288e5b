export default function remarkYamd(): undefined {}
