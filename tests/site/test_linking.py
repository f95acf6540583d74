import pytest

from ringbook.site.linking import link
from tests.support.node import node


def write(folder, **modules):
    for name, source in modules.items():
        (folder / f"{name}.js").write_text(source, encoding="utf-8")


def test_each_module_runs_once_in_its_own_scope_after_its_imports(tmp_path):
    write(
        tmp_path,
        shared='const name = "shared";\nconsole.log(name);\n/** A comment. */\nexport const two = 2;\n',
        helper='import { two } from "./shared.js";\nconst name = 3;\nexport function six() { return two * name; }\n',
        main='import {\n  six,\n} from "./helper.js";\nimport { two } from "./shared.js";\nconsole.log(six() + two);\n',
    )
    assert node("--input-type=commonjs", books=tmp_path, text=link(tmp_path, "main.js")).stdout == "shared\n8\n"


@pytest.mark.parametrize(
    "source",
    [
        'import all from "./other.js";\n',
        'import { a as b } from "./other.js";\n',
        'import { a } from "a-package";\n',
        'import { a } from "./main.js";\n',
        "export default 1;\n",
        "export let a = 1;\n",
    ],
)
def test_what_it_cannot_link_is_refused(tmp_path, source):
    write(tmp_path, main=source, other="export const a = 1;\n")
    with pytest.raises(ValueError, match=r"main\.js"):
        link(tmp_path, "main.js")
