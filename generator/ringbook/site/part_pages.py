"""A page for every part number."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from markupsafe import Markup

from ringbook.catalog.figure import Figure
from ringbook.catalog.model import Part, Sheet, Size
from ringbook.catalog.schema import Role
from ringbook.design.callout import groove_callout, parts_list_line
from ringbook.design.changes import changes_since, groove_verdict
from ringbook.design.evaluation import Evaluation
from ringbook.design.fingerprint import fingerprint
from ringbook.design.requirements import EdgeMargin, edge_margin, groove_requirements
from ringbook.site.drawing_views import drawings_html, qr_code
from ringbook.site.page import Page, Site, part_address
from ringbook.site.plot_views import plots_html
from ringbook.site.relatives import Family
from ringbook.site.templating import colophon, render, upper_first
from ringbook.site.worked import WorkedHtml


@dataclass(frozen=True)
class SizeView:
    """What a part page shows for one of the part's sizes."""

    key: str
    figures: dict[str, Figure]
    roles: dict[Role, Figure]
    evaluation: Evaluation
    edge_margin: EdgeMargin | None
    worked: Markup


class PartPages:
    def __init__(self, site: Site, sheet: Sheet) -> None:
        self.site, self.sheet = site, sheet
        self.parts = [part for part in sheet.parts if part.number in site.catalog.parts]
        self._family, self._worked = Family(self.parts), WorkedHtml(sheet)
        # Most rows of the dimensions table are the same for every finish.
        self._row = cache(lambda size, each: render("part/dimension-row.html", sheet=sheet, size=size, each=each))

    def __iter__(self) -> Iterator[Page]:
        for part in self.parts:
            yield self._active_page(part) if part.active else self._inactive_page(part)

    def _active_page(self, part: Part) -> Page:
        body = self._body(
            "part/active.html",
            part,
            views=[self._size_view(part, size) for size in part.sizes],
            drawings=drawings_html(self.sheet, part.sizes),
            plots=plots_html(self.sheet, part.sizes, part.variant.material),
            relatives=self._family.relatives(part),
            dimension_row=self._row,
            groove_callout=groove_callout,
            has_stand_ins=any(each.checks for size in part.sizes for each in groove_requirements(part, size).values()),
        )
        description = f"{upper_first(self.sheet.spec.ring)} for a {part.fits}: {part.made_of}."
        return self._page(part, description, body, f"{part.material.specification} {part.variant.finish_specification}")

    def _inactive_page(self, part: Part) -> Page:
        description = f"Inactive number. Its substitutes are {', '.join(part.substitutes)}."
        return self._page(part, description, self._body("part/inactive.html", part), "")

    def _page(self, part: Part, description: str, body: str, keywords: str) -> Page:
        footer = colophon([self.sheet])
        return Page(
            part_address(part.number), part.number, description, body, footer, keywords=keywords, takes_design=True
        )

    def _body(self, template: str, part: Part, **context: object) -> Markup:
        address = f"{self.site.permanent_url}{part_address(part.number)}?fp={fingerprint(part)}"
        return render(
            template,
            site=self.site,
            sheet=self.sheet,
            part=part,
            address=address,
            qr_code=qr_code(address) if self.site.permanent_url else "",
            fingerprint=fingerprint(part),
            changes_since=changes_since(self.site.catalog, part),
            groove_verdict=groove_verdict,
            parts_list_line=parts_list_line(part),
            **context,
        )

    def _size_view(self, part: Part, size: Size) -> SizeView:
        evaluation = Evaluation(part, size, {})
        roles = self.sheet.by_role(evaluation.figures)
        margin, worked = edge_margin(part, size), self._worked.of(part, evaluation)
        return SizeView(size.key, evaluation.figures, roles, evaluation, margin, worked)
