"""Builds the Java half with Maven and jlink, and puts it in the package as '_bundle'."""
import os
import platform
import re
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from setuptools import Command, Distribution, setup
from setuptools.command.build import build
from setuptools.errors import SetupError

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:
    from wheel.bdist_wheel import bdist_wheel

ROOT = Path(__file__).resolve().parent.parent
# All of Java SE, since a user's plugins run here too.
MODULES = "java.se,jdk.charsets,jdk.crypto.ec,jdk.management,jdk.unsupported,jdk.zipfs"
REMEDY = "Building graphalign needs a JDK 17 or later and Maven 3.8 or later; its wheel needs neither."


def version() -> str:
    if not (ROOT / "pom.xml").is_file():
        raise SetupError("the Java sources are not beside this folder. Build from the whole repository.")
    return ElementTree.parse(ROOT / "pom.xml").findtext("{*}version", "").replace("-SNAPSHOT", ".dev0")


def tool(name: str, folder: "str | None" = None) -> str:
    found = shutil.which(name, path=folder)
    if found is None:
        raise SetupError(f"cannot find '{name}' in {folder or 'the PATH'}. {REMEDY}")
    return found


def jdk_bin() -> str:
    """Returns the folder of the JDK's tools, which macOS and version managers hide behind stubs."""
    home = os.environ.get("JAVA_HOME")
    java = tool("java", home and os.path.join(home, "bin"))
    settings = subprocess.run([java, "-XshowSettings:properties", "-version"], capture_output=True, text=True)
    found = re.search(r"java\.home = (.+)", settings.stderr)
    if found is None:
        raise SetupError(f"'{java}' does not run. {REMEDY}")
    return os.path.join(found[1].strip(), "bin")


def add_jars(bundle: Path) -> None:
    flags = "-B -q -Dquick -Dmaven.test.skip=true -Pdistribution -pl cli -am package"
    subprocess.run([tool("mvn"), *flags.split()], cwd=ROOT, stdin=subprocess.DEVNULL, check=True)
    archive = max((ROOT / "cli/target").glob("graphalign-*.zip"), key=os.path.getmtime)
    with zipfile.ZipFile(archive) as distribution, tempfile.TemporaryDirectory() as scratch:
        distribution.extractall(scratch)
        for part in ("lib", "licenses", "LICENSE"):
            shutil.move(Path(scratch, archive.stem, part), bundle / part)


def add_runtime(bundle: Path, jlink: str) -> None:
    runtime = bundle / "runtime"
    flags = ["--add-modules", MODULES, "--no-header-files", "--no-man-pages", "--strip-java-debug-attributes"]
    if subprocess.run([jlink, *flags, "--output", runtime]).returncode:
        raise SetupError(f"'{jlink}' cannot cut a runtime from its JDK, which may lack the folder 'jmods'. "
                         "Install that JDK's jmods package, or point JAVA_HOME at a JDK that has them.")
    # The archive of the JDK's own classes shortens each start.
    subprocess.run([tool("java", str(runtime / "bin")), "-Xshare:dump"], stdout=subprocess.DEVNULL, check=True)
    for licence in (runtime / "legal").rglob("*"):
        licence.chmod(licence.stat().st_mode | 0o200)


class BuildJava(Command):
    """A step of its own, since an editable install hides the failures of 'build_py'."""

    user_options = []

    def initialize_options(self) -> None:
        self.build_lib = None
        self.editable_mode = False

    def finalize_options(self) -> None:
        self.set_undefined_options("build_py", ("build_lib", "build_lib"))

    def run(self) -> None:
        jlink = tool("jlink", jdk_bin())
        package = Path("src" if self.editable_mode else self.build_lib, "graphalign").resolve()
        bundle = package / "_bundle"
        # An earlier build's files would go into the wheel.
        shutil.rmtree(bundle if self.editable_mode else package, ignore_errors=True)
        bundle.mkdir(parents=True)
        # First, so that a JDK that will not do is refused before the long build.
        add_runtime(bundle, jlink)
        add_jars(bundle)


class Build(build):
    sub_commands = [("build_java", None), *build.sub_commands]


class ForOnePlatform(Distribution):
    def has_ext_modules(self) -> bool:
        return True


class ForAnyPython(bdist_wheel):
    def get_tag(self) -> "tuple[str, str, str]":
        # A universal Python runs on two processors, but the runtime and OpenBLAS on one.
        system = super().get_tag()[2].replace("universal2", platform.machine())
        # No macOS before 11 runs on ARM, and pip knows no such tag.
        return "py3", "none", re.sub(r"^macosx_10_\d+_arm64$", "macosx_11_0_arm64", system)


setup(version=version(), distclass=ForOnePlatform,
      cmdclass={"build": Build, "build_java": BuildJava, "bdist_wheel": ForAnyPython})
