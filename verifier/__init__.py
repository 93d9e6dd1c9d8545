"""Verify machine designs against criteria and write calculation reports."""

from typing import TYPE_CHECKING, Any

from verifier.version import __version__

if TYPE_CHECKING:
    from verifier.api import InvalidInput, load, render, verify

__all__ = ["InvalidInput", "__version__", "load", "render", "verify"]


def __getattr__(name: str) -> Any:
    # Imported on first use, so that `verifier --help` does not wait for the engine.
    if name in __all__:
        from verifier import api

        return globals().setdefault(name, getattr(api, name))
    raise AttributeError(f"module 'verifier' has no attribute '{name}'")
