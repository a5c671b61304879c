"""Print the oldest version of each library that settings.ini allows, as requirements for pip."""

from configparser import ConfigParser
from pathlib import Path

SETTINGS = Path(__file__).resolve().parents[1] / "settings.ini"


def floors(field: str) -> list[str]:
    """Return the requirements in a field of settings.ini, each pinned to its lower bound."""
    parser = ConfigParser()
    parser.read(SETTINGS, encoding="utf-8")
    return parser["DEFAULT"][field].replace(">=", "==").split()


if __name__ == "__main__":
    print(*floors("requirements"), *floors("dask_requirements"), *floors("geo_requirements"))
