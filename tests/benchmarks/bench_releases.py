"""`check` in this release beside another, as a command and in a running process.

    python tests/benchmarks/bench_releases.py PYTHON [SPEC ...]

PYTHON is the interpreter of an environment with the other release. Both must be installed, not run from a checkout.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from bench_report import MACHINE, measure

IN_PROCESS = """
import sys, timeit, verifier
print(min(timeit.repeat(lambda: verifier.verify(sys.argv[1]), number=1, repeat=40)))
"""
ROD = "{type: rod, material: S355, base: pinned, segments: [{length: 1 m, diameter: 40 mm, load: %s, support: pinned}]}"


def in_process(pythons, spec, folder):
    def seconds(python):
        return float(subprocess.check_output([python, "-c", IN_PROCESS, spec], cwd=folder))

    return [min(own) for own in zip(*([seconds(python) for python in pythons] for _ in range(3)), strict=True)]


def main():
    pythons = sys.argv[1], sys.executable
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for stem, load in (("strut", "30 kN"), ("tie", "-100 kN")):
            (folder / f"{stem}.yaml").write_text(f"components: {{rod: {ROD % load}}}")
        for spec in [Path(own).resolve() for own in sys.argv[2:]] or [*sorted(folder.glob("*.yaml")), MACHINE]:
            commands = {python: [python, "-m", "verifier", "check", spec] for python in pythons}
            whole = [seconds for seconds, _megabytes in measure(commands, folder, repeat=9).values()]
            for label, (other, own) in (("command", whole), ("in process", in_process(pythons, spec, folder))):
                print(
                    f"{spec.name:28}{label:12}{1e3 * other:8.2f} ms there {1e3 * own:8.2f} ms here {own / other:5.2f}"
                )


if __name__ == "__main__":
    main()
