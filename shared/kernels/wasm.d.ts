/** The bundler compiles the AssemblyScript file of that name, and gives its WebAssembly in base 64. */
declare module '*.wasm' {
  const base64: string;
  export default base64;
}
