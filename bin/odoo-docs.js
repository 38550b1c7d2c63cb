#!/usr/bin/env node
import {register} from 'tsx/esm/api';

// The user's folder may have a tsconfig.json of its own, which must not apply to our code.
register({tsconfig: false});
await import('../src/cli/main.ts');
