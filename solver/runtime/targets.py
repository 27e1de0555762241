"""From LLVM code to machine code for this processor, or to a WebAssembly module for Pyodide."""

import functools
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import llvmlite.binding as llvm

_WASM_TRIPLE = "wasm32-unknown-emscripten"
_WASM_FEATURES = "+simd128,+bulk-memory,+mutable-globals,+sign-ext,+nontrapping-fptoint"
_X86_TUNING = "+prefer-no-gather,+prefer-no-scatter"  # on the short loops of a search, they are slower than plain loads
_EXACT_EVERYWHERE = ("llvm.", "sqrt", "floor", "ceil")


@functools.cache
def host() -> tuple[str, str, str]:
    """This machine's system, and its processor's name and features."""
    try:
        features = llvm.get_host_cpu_features().flatten()
    except RuntimeError:  # LLVM cannot list them on every system
        features = ""
    return llvm.get_process_triple(), llvm.get_host_cpu_name(), features


def native_machine() -> Any:
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    triple, name, features = host()
    target, relocation = llvm.Target.from_triple(triple), "default"
    if target.name.startswith("x86"):
        features, relocation = ",".join(filter(None, [features, _X86_TUNING])), "static"
    return target.create_target_machine(name, features, opt=3, reloc=relocation, codemodel="jitdefault", jit=True)


def native_object(bitcode: bytes) -> bytes:
    machine = native_machine()
    return bytes(machine.emit_object(optimised(bitcode, machine)))


def wasm_module(bitcode: bytes) -> bytes:
    llvm.initialize_all_targets()
    llvm.initialize_all_asmprinters()
    target = llvm.Target.from_triple(_WASM_TRIPLE)
    machine = target.create_target_machine(features=_WASM_FEATURES, opt=3, reloc="pic", codemodel="default")
    module = optimised(_marked_for_inlining(bitcode), machine)
    exports = [f"--export={f.name}" for f in module.functions if not f.is_declaration and f.linkage.name == "external"]
    with tempfile.TemporaryDirectory() as folder:
        unlinked, linked = Path(folder, "kernels.o"), Path(folder, "kernels.wasm")
        unlinked.write_bytes(machine.emit_object(module))
        linker = [sys.executable, "-m", "ziglang", "wasm-ld", "-shared", "--experimental-pic", "--strip-all"]
        subprocess.run([*linker, "--unresolved-symbols=import-dynamic", *exports, unlinked, "-o", linked], check=True)
        return linked.read_bytes()


def _marked_for_inlining(bitcode: bytes) -> bytes:
    """A call passes dozens of words, which costs far more in WebAssembly than in machine code."""
    module = llvm.parse_bitcode(bitcode)
    for function in module.functions:
        if not function.is_declaration and function.linkage.name == "internal":
            function.add_function_attribute("alwaysinline")
    return bytes(module.as_bitcode())


def optimised(bitcode: bytes, machine: Any) -> Any:
    module = llvm.parse_bitcode(bitcode)
    module.triple, module.data_layout = machine.triple, str(machine.target_data)
    tuning = llvm.create_pipeline_tuning_options(speed_level=3)
    tuning.loop_vectorization = tuning.slp_vectorization = True
    passes = llvm.create_pass_builder(machine, tuning)
    passes.getModulePassManager().run(module, passes)
    outside = [f.name for f in module.functions if f.is_declaration and not f.name.startswith(_EXACT_EVERYWHERE)]
    if outside:
        raise TypeError(f"A kernel needs {', '.join(outside)}, which not every engine has")
    return module
