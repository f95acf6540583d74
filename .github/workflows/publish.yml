name: Publish

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  test:
    uses: ./.github/workflows/test.yml

  publish:
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - id: pages
        uses: actions/configure-pages@v6
      - name: Build the site, with its STEP files and the offline bundle
        run: SOURCE_DATE_EPOCH="$(git log -1 --format=%ct)" make site
        env:
          RINGBOOK_SITE_URL: ${{ steps.pages.outputs.base_url }}
      # `make site` goes on without the CAD library, but published STEP addresses must not be lost.
      - name: Check that the STEP files were built
        run: test -d site/step
      - run: .venv/bin/ringbook verify site/ringbook-offline.zip
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site
      - id: deployment
        uses: actions/deploy-pages@v5
