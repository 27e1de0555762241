import subprocess
import sys

import pytest

from solver.runtime import Bytes, Floats, Random, building, linking, loading, using_engine
from tests.solver.runtime import samples


def drawn(draw):
    rolls, numbers = Bytes.zeros(200), Floats.zeros(200)
    draw(Random.seeded(3), rolls, numbers)
    return rolls.tolist(), numbers.tolist()


@pytest.mark.parametrize("directly", {False, linking._WITHOUT_LLVM})
def test_either_linker_gives_what_the_interpreter_does(directly, monkeypatch):
    code = building.built(samples.__name__, "native")
    monkeypatch.setattr(linking, "_WITHOUT_LLVM", directly)
    library = loading._linked(code)
    compiled = drawn(samples.draw.signature.bind(library("draw")))
    with using_engine("python"):
        assert compiled == drawn(samples.draw)


@pytest.mark.skipif(not linking._WITHOUT_LLVM, reason="LLVM links on this system")
def test_all_kernels_load_without_llvm():
    program = "import solver, sys; solver.prepare(); print('llvmlite.binding' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout == "False\n"
