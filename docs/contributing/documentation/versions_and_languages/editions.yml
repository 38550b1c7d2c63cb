name: Editions

on:
  workflow_dispatch:
  schedule:
    - cron: '17 3 * * 1'

permissions:
  contents: read

concurrency: editions

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      pages: read
    strategy:
      matrix:
        version: ['16.0', '17.0']
        language: [en, fr]
    env:
      # Every pair of the matrix: the switchers offer these.
      EDITIONS: 16.0/en 16.0/fr 17.0/en 17.0/fr
      VERSION: ${{ matrix.version }}
      CODE: ${{ matrix.language }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/checkout@v6
        with:
          repository: odoo/documentation
          ref: ${{ matrix.version }}
          path: source
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          cache: npm
      - id: pages
        uses: actions/configure-pages@v6
      - run: npm ci
      - run: npm run import -- source --into edition --version "$VERSION" --locales "$CODE"
      - run: npm run build -- edition --lang "$CODE" --out-dir part --editions "$EDITIONS" --url "$ADDRESS"
        env:
          ADDRESS: ${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-artifact@v7
        with:
          name: part-${{ matrix.version }}-${{ matrix.language }}
          path: part
          retention-days: 1

  publish:
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - name: Merge the parts
        uses: actions/download-artifact@v8
        with:
          pattern: part-*
          merge-multiple: true
          path: site
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site
      - id: deployment
        uses: actions/deploy-pages@v5
