#!/usr/bin/env node
import {importTypeScript} from '../src/runtime/typescript.cjs';

await importTypeScript('cli');
