"""Where the shipped models, configs and launch files are, in a checkout or an installation."""

from pathlib import Path

from geodf_ros.errors import GeodfError


def share_path(*parts: str) -> Path:
    """Return the path of a shipped file, such as `share_path("models", "fr3.urdf")`."""
    package = Path(__file__).resolve().parent
    for root in (package.parent, *(prefix / "share" / "geodf_ros" for prefix in package.parents)):
        if (root / "package.xml").is_file() and (root / "models").is_dir():
            return root.joinpath(*parts)
    raise GeodfError(f"no share/geodf_ros folder above {package}; install the package again")
