export * as core from '@shellac/core';
export * as fs from '@shellac/fs';
export * as jsonPrint from '@shellac/json-print';
export * as num from '@shellac/num';
export * as path from '@shellac/path';
export * as str from '@shellac/str';
export * as text from '@shellac/text';
export * as units from '@shellac/units';
