#!/usr/bin/env node
import {importTypeScript} from '../src/support/typescript.cjs';

await importTypeScript('cli');
