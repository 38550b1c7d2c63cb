import {expect, test} from 'vitest';
import {addressFrom, addressIn} from './address.ts';

const SILENT = {url: 'http://localhost', baseUrl: '/'};
const CONFIG = {url: 'https://c.example', baseUrl: '/c/'};
const SETTINGS = {url: 'https://s.example/s'};

test.each([
  [{}, SILENT, {}, 'http://localhost/'],
  [{}, SILENT, SETTINGS, 'https://s.example/s/'],
  [{}, {...SILENT, baseUrl: '/c/'}, SETTINGS, 'https://s.example/c/'],
  [{}, CONFIG, SETTINGS, 'https://c.example/c/'],
  [{baseUrl: 'o'}, CONFIG, SETTINGS, 'https://c.example/o/'],
  [{url: 'https://o.example'}, CONFIG, SETTINGS, 'https://o.example/'],
])(
  'the options %j, the config %j and the settings %j give %s',
  (options, config, settings, address) => {
    const {url, baseUrl} = addressFrom(options, addressIn(config), settings);
    expect(url + baseUrl).toBe(address);
  },
);
