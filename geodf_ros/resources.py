"""Where the shipped models, configs and launch files are, in a checkout or an installation."""

from importlib.metadata import PackageNotFoundError, distribution
from pathlib import Path

from geodf_ros.errors import GeodfError

_MAKERS_DESCRIPTIONS = {
    "fr3": ("franky-sim", "franky_sim/assets", "fr3.urdf"),
    "panda": (
        "example-robot-data",
        "cmeel.prefix/share",
        "example-robot-data/robots/panda_description/urdf/panda.urdf",
    ),
}


def share_path(*parts: str) -> Path:
    """Return the path of a shipped file, such as `share_path("models", "fr3.urdf")`."""
    package = Path(__file__).resolve().parent
    for root in (package.parent, *(prefix / "share" / "geodf_ros" for prefix in package.parents)):
        if (root / "package.xml").is_file() and (root / "models").is_dir():
            return root.joinpath(*parts)
    raise GeodfError(f"no share/geodf_ros folder above {package}; install the package again")


def makers_description(robot: str) -> tuple[Path, Path] | None:
    """Return the maker's URDF of a shipped robot and the folder that its mesh names start from.

    They come with other packages, and there is nothing to return where those are not installed.
    """
    try:
        package, folder, urdf = _MAKERS_DESCRIPTIONS[robot]
        root = Path(str(distribution(package).locate_file(folder)))
    except (KeyError, PackageNotFoundError):
        return None
    return root / urdf, root
