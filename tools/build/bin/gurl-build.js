#!/usr/bin/env node
// The one tool that runs from source: nothing exists yet that could build it.
import { tsImport } from 'tsx/esm/api';

await tsImport('../src/main.ts', import.meta.url);
