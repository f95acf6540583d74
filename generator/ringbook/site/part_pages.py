"""A page for every part number."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from markupsafe import Markup

from ringbook.catalog.figure import Figure
from ringbook.catalog.model import Part, Sheet, Size
from ringbook.catalog.schema import Role
from ringbook.design.dependencies import dependencies
from ringbook.design.evaluation import Evaluation
from ringbook.design.examples import example_inputs
from ringbook.site.page import Page, Site, part_address
from ringbook.site.plot_views import plots_html
from ringbook.site.templating import edition_text, render, upper_first
from ringbook.site.worked import clause_symbols, worked_clauses

_ANY_PART = "\0"
"""Stands for the part number in working that several parts share. Spec text cannot hold this character."""


@dataclass(frozen=True)
class SizeView:
    """What a part page shows for one of the part's sizes."""

    key: str
    figures: dict[str, Figure]
    roles: dict[Role, Figure]
    evaluation: Evaluation
    worked: Markup


class PartPages:
    def __init__(self, site: Site, sheet: Sheet) -> None:
        self.site, self.sheet = site, sheet
        self.parts = [part for part in sheet.parts if part.number in site.catalog.parts]
        self._by_size = {(size.key, part.variant_key): part for part in self.parts for size in part.sizes}
        self._in_formulas = sorted(
            {name for needs in dependencies(sheet).values() if needs.steps for name in needs.figures}
        )
        # Most rows of the dimensions table are the same for every finish.
        self._dimension_row = cache(
            lambda size, each: render("part/dimension-row.html", sheet=sheet, size=size, each=each)
        )
        self._worked: dict[tuple[object, ...], Markup] = {}

    def __iter__(self) -> Iterator[Page]:
        for part in self.parts:
            yield self._active_page(part) if part.active else self._inactive_page(part)

    def _active_page(self, part: Part) -> Page:
        views = [self._size_view(part, size) for size in part.sizes]
        body = self._render(
            "part/active.html",
            part,
            views=views,
            plots=plots_html(self.sheet, part.sizes, part.variant.material),
            dimension_row=self._dimension_row,
            **self._relatives(part),
        )
        description = f"{upper_first(self.sheet.spec.ring)} for a {part.fits}: {part.made_of}."
        keywords = f"{part.material.specification} {part.variant.finish_specification}"
        return self._page(part, description, body, keywords)

    def _inactive_page(self, part: Part) -> Page:
        body = self._render("part/inactive.html", part)
        return self._page(part, f"Inactive number. Its substitutes are {', '.join(part.substitutes)}.", body, "")

    def _page(self, part: Part, description: str, body: str, keywords: str) -> Page:
        return Page(
            part_address(part.number), part.number, description, body, edition_text(self.sheet), keywords=keywords
        )

    def _render(self, template: str, part: Part, **context: object) -> Markup:
        return render(template, site=self.site, sheet=self.sheet, part=part, **context)

    def _size_view(self, part: Part, size: Size) -> SizeView:
        evaluation = Evaluation(part, size, {})
        figures = evaluation.figures
        return SizeView(size.key, figures, self.sheet.by_role(figures), evaluation, self._worked_html(part, evaluation))

    def _worked_html(self, part: Part, default: Evaluation) -> Markup:
        """Finishes that share their figures share their working, so it is rendered once for them all."""
        size, terms = default.size, self.sheet.figure_terms
        used = [
            (default.known.get(name), default.figures[terms[name].figure or name].provenance)
            for name in self._in_formulas
        ]
        key = (size.key, *used)
        if key not in self._worked:
            clauses = worked_clauses(Evaluation(part, size, example_inputs(part, size)))
            self._worked[key] = render(
                "part/worked.html",
                sheet=self.sheet,
                size=size.key,
                clauses=clauses,
                part_number=_ANY_PART,
                clause_symbols=clause_symbols,
            )
        return self._worked[key].replace(_ANY_PART, part.number)

    def _relatives(self, part: Part) -> dict[str, object]:
        sizes, first = self.sheet.sizes, part.sizes[0].key
        finishes = [found for key in self.sheet.spec.variants if (found := self._by_size.get((first, key)))]
        below = reversed(sizes[: sizes.index(part.sizes[0])])
        above = sizes[sizes.index(part.sizes[-1]) + 1 :]
        smaller, larger = (
            next((found for size in side if (found := self._by_size.get((size.key, part.variant_key)))), None)
            for side in (below, above)
        )
        service = self.sheet.spec.harsh_service
        substitutes = [
            self.sheet.name + dash.text
            for key, dash in part.sizes[0].dashes.items()
            if service and self.sheet.spec.variants[key].material == service.material
        ]
        replaced = self._by_size.get((first, None))
        return {
            "finishes": [each for each in finishes if each is not part],
            "smaller": smaller,
            "larger": larger,
            "service_substitutes": substitutes,
            "replaces": replaced if replaced and part.number in replaced.substitutes else None,
        }
