import type {GlobalPluginData} from '@docusaurus/plugin-content-docs/client';
import globalData from '@generated/globalData';
import packed from '@generated/odoo-docs/navigation.json';
import {unpack} from '../format.ts';

export const {listings, version} = unpack(packed);

const {versions} = globalData['docusaurus-plugin-content-docs']?.default as GlobalPluginData;
versions[0]?.docs.unshift(...listings);
