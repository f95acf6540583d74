site_name: ringbook
site_description: Checked dimensions, grooves and loads for military retaining rings
site_url: !ENV [RINGBOOK_SITE_URL, null]

# Addresses end in .html so that they are the same hosted and offline.
use_directory_urls: false

theme:
  name: material
  font: false
  favicon: assets/ring.svg
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      accent: custom
      toggle: {icon: material/weather-night, name: Switch to dark colours}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      accent: custom
      toggle: {icon: material/weather-sunny, name: Switch to light colours}

plugins:
  - ringbook

markdown_extensions:
  - tables
  - fenced_code
  - toc

extra_css:
  - assets/site.css

# The header has fixed links. Listing the parts here would put all of them on every page.
nav:
  - guide.md

validation:
  nav:
    omitted_files: ignore
