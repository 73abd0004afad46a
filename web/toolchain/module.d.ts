// What `import create from "#app"` and `"#setup"` give: Emscripten's factory, which the bundler takes from the build.
// biome-ignore lint/suspicious/noExplicitAny: each module's own exports are typed where they are used
export default function create(options?: Record<string, unknown>): Promise<any>;
