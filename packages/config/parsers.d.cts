export function jsonParser(): typeof import('jsonc-parser');
export function tomlParser(): typeof import('toml-eslint-parser', { with: { 'resolution-mode': 'import' }});
export function yamlParser(): typeof import('yaml');
