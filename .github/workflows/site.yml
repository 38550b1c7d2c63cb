name: Site

on:
  push:
    branches: [main]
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
    outputs:
      pages: ${{ steps.pages.outcome }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          cache: npm
      - run: npm ci
      # After npm ci, which empties node_modules.
      - name: Keep the build cache
        uses: actions/cache@v5
        with:
          path: node_modules/.cache
          key: site-${{ hashFiles('package-lock.json') }}-${{ github.sha }}
          restore-keys: site-${{ hashFiles('package-lock.json') }}-
      - name: Ask GitHub Pages for the site's address
        id: pages
        if: github.ref == 'refs/heads/main'
        # Where Pages is off, as in a fork, the site is built and not published.
        continue-on-error: true
        uses: actions/configure-pages@v6
      - name: Build
        env:
          ADDRESS: ${{ steps.pages.outputs.base_url }}
        run: npm run build -- --out-dir build ${ADDRESS:+--url "$ADDRESS"}
      - name: Upload the site for review
        if: steps.pages.outcome != 'success'
        uses: actions/upload-artifact@v7
        with:
          name: site
          path: build
          retention-days: 7
      - name: Upload the site for GitHub Pages
        if: steps.pages.outcome == 'success'
        uses: actions/upload-pages-artifact@v5
        with:
          path: build

  publish:
    if: github.ref == 'refs/heads/main' && needs.build.outputs.pages == 'success'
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
        uses: actions/deploy-pages@v5
