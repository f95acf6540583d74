"""The one adapter to MkDocs: it hands over the generated tree in place of the files on disk."""

import os
from dataclasses import replace
from pathlib import Path
from typing import Any

from mkdocs.config import base, config_options
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.livereload import LiveReloadServer
from mkdocs.plugins import BasePlugin
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.pages import Page as MkDocsPage

from ringbook import builtin
from ringbook.bundle.archive import entry_time, write_archive
from ringbook.catalog.load import load_catalog
from ringbook.output import files_under, mark_as_ours
from ringbook.problems import RingbookError
from ringbook.site.assets import THEME
from ringbook.site.page import DOWNLOAD, Page, Site
from ringbook.site.tree import Progress, Tree, generate, no_progress

# Material's own search, its source maps and its icon are never loaded.
_UNUSED_THEME_FILES = ("assets/javascripts/lunr/", "assets/javascripts/workers/", "assets/images/", "partials/")


class FinishedPage(MkDocsPage):
    """A page whose Markdown is one block of HTML. Converting it would change nothing and only cost time."""

    def __init__(self, page: Page, file: File, config: MkDocsConfig) -> None:
        super().__init__(page.title, file, config)
        self._page = page

    def read_source(self, config: MkDocsConfig) -> None:
        self.markdown, self.meta = self._page.body, self._page.meta

    def render(self, config: MkDocsConfig, files: Files) -> None:
        self.content = self.markdown


class RingbookConfig(base.Config):
    specdata = config_options.Optional(config_options.Type(str))


class RingbookPlugin(BasePlugin[RingbookConfig]):
    site: Site | None = None
    """Set by `ringbook build`. Under plain MkDocs the plugin loads the data itself."""
    progress: Progress = staticmethod(no_progress)
    _built: Site
    _tree: Tree
    _written = 0

    def on_config(self, config: MkDocsConfig) -> None:
        # This runs before MkDocs empties the site folder, so bad data leaves the earlier site whole.
        try:
            entry_time()  # refuses a bad SOURCE_DATE_EPOCH now, not after the build
            site = self.site or Site(load_catalog(self.config.specdata), config.site_url or "")
            self._built = replace(site, offers_download=True)
            self._tree = generate(self._built, self.progress)
        except RingbookError as error:
            raise (error if self.site else PluginError(str(error))) from None
        config.theme.dirs.insert(0, str(THEME))
        config.extra.update(self._tree.extra)

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        kept = [
            file
            for file in files
            if file.src_dir != config.docs_dir
            and not (file.src_uri.startswith(_UNUSED_THEME_FILES) or file.src_uri.endswith(".map"))
        ]
        kept += [File.generated(config, name, content=content) for name, content in self._tree.files.items()]
        for page in self._tree.pages:
            kept.append(File.generated(config, page.source_name, content="", inclusion=InclusionLevel.NOT_IN_NAV))
            FinishedPage(page, kept[-1], config)
        return Files(kept)

    def on_post_page(self, output: str, /, *, page: MkDocsPage, config: MkDocsConfig) -> None:
        self._written += isinstance(page, FinishedPage)
        self.progress("Writing pages", self._written, len(self._tree.pages))

    def on_post_build(self, *, config: MkDocsConfig) -> None:
        folder = Path(config.site_dir)
        self.progress("Packing the bundle", 0, 1)
        write_archive(self._built, folder, folder / DOWNLOAD)
        # MkDocs leaves hidden files, such as a .git folder, in place, and they are not ours to delete later.
        mark_as_ours(folder, [name for name in files_under(folder) if not name.startswith(".")])

    def on_serve(self, server: LiveReloadServer, /, *, config: MkDocsConfig, builder: Any) -> None:
        server.watch(os.fspath(self.config.specdata or builtin.SPECDATA))
