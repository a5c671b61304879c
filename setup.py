"""Build the package from what settings.ini says, so that nbdev and pip read one description."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup

here = Path(__file__).parent
parser = ConfigParser()
parser.read(here / "settings.ini", encoding="utf-8")
settings = parser["DEFAULT"]

# Later releases of these have no wheel for Intel Macs, where pip would try to build them from source.
ON_INTEL_MAC = 'sys_platform == "darwin" and platform_machine == "x86_64"'
requirements = [*settings["requirements"].split(), f"numba<0.63; {ON_INTEL_MAC}"]
extras = {extra: settings[f"{extra}_requirements"].split() for extra in ("dask", "geo", "notebooks", "dev", "bench")}
extras["dev"] += [*extras["notebooks"], f"networkit<11.3; {ON_INTEL_MAC}"]

setup(
    name=settings["lib_name"],
    version=settings["version"],
    description=settings["description"],
    long_description=(here / "README.md").read_text(encoding="utf-8"),
    long_description_content_type="text/markdown",
    author=settings["author"],
    keywords=settings["keywords"].split(),
    license="Apache-2.0",
    classifiers=[
        "Intended Audience :: Science/Research",
        "Programming Language :: Python :: 3",
        "Topic :: Scientific/Engineering :: Mathematics",
        "Typing :: Typed",
    ],
    python_requires=f">={settings['min_python']}",
    packages=find_packages(include=["graphleja", "graphleja.*"]),
    package_data={"graphleja": ["py.typed"]},
    install_requires=requirements,
    extras_require=extras,
    entry_points={"console_scripts": settings["console_scripts"].split()},
)
