name: Follow upstream

on:
  schedule:
    - cron: '17 4 * * 1'
  workflow_dispatch:

env:
  # Its branch is the version that odoo-docs.lock.json records.
  UPSTREAM: https://github.com/odoo/documentation.git
  BRANCH: follow-upstream

permissions:
  contents: read

concurrency: follow-upstream

jobs:
  import:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 22
          cache: npm
      - name: Go on with the open pull request, so that what was settled there stays so
        id: open
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          number=$(gh pr list --head "$BRANCH" --json number,isCrossRepository \
            --jq 'map(select(.isCrossRepository | not))[0].number // empty')
          echo "number=$number" >> "$GITHUB_OUTPUT"
          if [ -n "$number" ]; then
            git -c credential.helper='!gh auth git-credential' fetch --depth 1 origin "$BRANCH"
            git checkout FETCH_HEAD
          fi
      - run: npm ci
      - name: Import
        id: import
        if: hashFiles('odoo-docs.lock.json') != ''
        run: |
          version=$(node -p "require('./odoo-docs.lock.json').version ?? ''")
          git clone --depth 1 ${version:+--branch "$version"} "$UPSTREAM" ../upstream
          # After an import with --python or --inventory, fetch those here too.
          SOURCE_DATE_EPOCH=$(git -C ../upstream log -1 --format=%ct)
          export SOURCE_DATE_EPOCH
          npm run --silent import -- ../upstream --into . > ../summary.txt
          cat ../summary.txt
          git add --all
          git diff --cached --quiet || echo "commit=$(git -C ../upstream rev-parse --short HEAD)" >> "$GITHUB_OUTPUT"
      - name: Open or update the pull request
        if: steps.import.outputs.commit
        env:
          GH_TOKEN: ${{ github.token }}
          NUMBER: ${{ steps.open.outputs.number }}
          TITLE: Import upstream at ${{ steps.import.outputs.commit }}
        run: |
          git -c user.name='github-actions[bot]' \
            -c user.email='41898282+github-actions[bot]@users.noreply.github.com' \
            commit --quiet --message "$TITLE"
          { echo '```text'; head -n 500 ../summary.txt; echo '```'; } > ../body.md
          push() { git -c credential.helper='!gh auth git-credential' push "$@" origin "HEAD:refs/heads/$BRANCH"; }
          if [ -n "$NUMBER" ]; then
            push
            gh pr comment "$NUMBER" --body-file ../body.md
          else
            push --force
            gh pr create --head "$BRANCH" --title 'Follow upstream' --body-file ../body.md
          fi
      # GitHub starts no other workflow for a pull request that this one opens.
      - name: Check the result
        if: steps.import.outputs.commit
        run: npm run check
