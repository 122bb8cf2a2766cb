/** The bundler gives such a file's text. */
declare module '*.xml?raw' {
  const text: string;
  export default text;
}
