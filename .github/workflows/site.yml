name: Site

on:
  push:
  pull_request:

permissions:
  contents: read

# A newer commit replaces a waiting run, so that an older site is never published last.
concurrency:
  group: site-${{ github.ref }}
  cancel-in-progress: ${{ github.ref != 'refs/heads/main' }}

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm ci
      # After npm ci, which empties node_modules.
      - name: Keep the build cache
        uses: actions/cache@v4
        with:
          path: node_modules/.cache
          key: site-${{ hashFiles('package-lock.json') }}-${{ github.sha }}
          restore-keys: site-${{ hashFiles('package-lock.json') }}-
      - name: Ask GitHub Pages for the site's address
        id: pages
        if: github.ref == 'refs/heads/main'
        uses: actions/configure-pages@v5
      - name: Build
        env:
          ORIGIN: ${{ steps.pages.outputs.origin || 'http://localhost' }}
          BASE_PATH: ${{ steps.pages.outputs.base_path }}
        run: npm run build -- --out-dir build --url "$ORIGIN" --base-url "$BASE_PATH/"
      - name: Upload the site for review
        if: github.ref != 'refs/heads/main'
        uses: actions/upload-artifact@v4
        with:
          name: site
          path: build
          retention-days: 7
      - name: Upload the site for GitHub Pages
        if: github.ref == 'refs/heads/main'
        uses: actions/upload-pages-artifact@v3
        with:
          path: build

  publish:
    if: github.ref == 'refs/heads/main'
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
