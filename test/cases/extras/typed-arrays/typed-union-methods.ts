// The methods that all typed arrays share can be called on a union of them.
// Stock: fails
// Modes: default+fewer-casts, default+extras, overlay+extras, strict+extras
declare const pixels: Uint8Array | Uint16Array | Float32Array;
pixels.includes(0);
const last = pixels.at(-1);
holds<Same<typeof last, number | undefined>>();
pixels.map((level) => level / 2);
pixels.filter((level) => level > 0);
const sum = pixels.reduce((total, level) => total + level, 0);
holds<Same<typeof sum, number>>();
const text = pixels.reduce((out, level) => out + level.toFixed(), "");
holds<Same<typeof text, string>>();
export {};
