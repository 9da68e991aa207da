"""Naming a compiler, a target and a library from the macros that they define."""

from collections.abc import Callable, Mapping

from ..results.record import UNIDENTIFIED

Macros = Mapping[str, int]

# In each table the first macro that is defined decides.
_COMPILERS = {
    "__NVCC__": ("nvcc", "__CUDACC_VER_MAJOR__", "__CUDACC_VER_MINOR__"),
    # EDG's front end also defines the macros of whichever compiler it imitates.
    "__NVCOMPILER": ("nvc++", "__NVCOMPILER_MAJOR__", "__NVCOMPILER_MINOR__"),
    "__PGI": ("pgc++", "__PGIC__", "__PGIC_MINOR__"),
    "__INTEL_COMPILER": ("icc", "__INTEL_COMPILER", "__INTEL_COMPILER_UPDATE"),
    "__EDG__": ("edg", "__EDG_VERSION__"),
    "__apple_build_version__": ("apple-clang", "__clang_major__", "__clang_minor__"),
    "__clang__": ("clang", "__clang_major__", "__clang_minor__", "__clang_patchlevel__"),
    "_MSC_VER": ("msvc", "_MSC_VER"),
    "__GNUC__": ("gcc", "__GNUC__", "__GNUC_MINOR__", "__GNUC_PATCHLEVEL__"),
}
_ARCHITECTURES = {
    "__x86_64__": "x86_64",
    "_M_X64": "x86_64",
    "__i386__": "i386",
    "_M_IX86": "i386",
    "__aarch64__": "aarch64",
    "_M_ARM64": "aarch64",
    "__arm__": "arm",
    "__riscv": "riscv",
    "__powerpc64__": "powerpc64",
    "__powerpc__": "powerpc",
    "__s390x__": "s390x",
    "__mips__": "mips",
    "__loongarch__": "loongarch",
    "__wasm__": "wasm",
    "__AVR__": "avr",
}
_SYSTEMS = {
    "__MINGW32__": "windows-gnu",
    "_WIN32": "windows-msvc",
    "__APPLE__": "darwin",
    "__ANDROID__": "android",
    "__linux__": "linux",
    "__FreeBSD__": "freebsd",
}
# The version macro, then the include guard of the library's own <ratio>.
_STANDARD_LIBRARIES = {
    "libc++": ("_LIBCPP_VERSION", "_LIBCPP_RATIO"),
    "libstdc++": ("_GLIBCXX_RELEASE", "_GLIBCXX_RATIO"),
    "msvc-stl": ("_MSVC_STL_UPDATE", "_RATIO_"),
}

# libstdc++ has no macro for its minor version, only a date that distributions move.
_LIBSTDCXX_BUILDS = {
    (11, 20230216): "11.3.0",
    (12, 20220819): "12.2.0",
    (12, 20250315): "12.4.0",
    (13, 20250514): "13.3.0",
    (14, 20250315): "14.2.0",
    (15, 20260612): "15.3.0",
    (16, 20260807): "16.2.0",
}

MACROS = sorted(
    {"__cplusplus", "BOOST_VERSION", "_LIBCUDACXX_CUDA_API_VERSION", "__GLIBCXX__"}
    | {*_ARCHITECTURES, *_SYSTEMS}
    | {macro for key, (_, *version) in _COMPILERS.items() for macro in (key, *version)}
    | {macro for pair in _STANDARD_LIBRARIES.values() for macro in pair}
)


def compiler(macros: Macros) -> tuple[str, str]:
    for macro, (name, *version) in _COMPILERS.items():
        if macro in macros:
            return name, ".".join(str(macros.get(part, 0)) for part in version)
    return UNIDENTIFIED, ""


def target(macros: Macros) -> str:
    return "-".join(
        next((name for macro, name in table.items() if macro in macros), "unknown")
        for table in (_ARCHITECTURES, _SYSTEMS)
    )


def standard_library(macros: Macros) -> tuple[str, str]:
    """The library that supplies the other standard headers."""
    for name, (macro, _) in _STANDARD_LIBRARIES.items():
        if macro in macros:
            version = macros[macro]
            return name, str(_libcxx_release(version)[0] if name == "libc++" else version)
    return UNIDENTIFIED, ""


def _libcxx_release(number: int) -> tuple[int, ...]:
    if number < 3700:  # Until 3.7 the macro did not follow the releases: 3.3 has 1101.
        return (3,)
    scale = 100 if number >= 100_000 else 10  # The minor version has two digits from 16.
    return (*divmod(number // 100, scale), number % 100)


def library_under_test(macros: Macros, namespace: str) -> tuple[str, str]:
    if namespace == "boost" and (version := macros.get("BOOST_VERSION")):
        return "boost", f"{version // 100_000}.{version // 100 % 1_000}"
    if namespace == "cuda::std" and (version := macros.get("_LIBCUDACXX_CUDA_API_VERSION")):
        return "libcu++", f"{version // 1_000_000}.{version // 1_000 % 1_000}"
    name, release = standard_library(macros)
    # A stranger's <ratio> on top of libstdc++ must not inherit libstdc++'s expected failures.
    if namespace == "std" and name != UNIDENTIFIED and _STANDARD_LIBRARIES[name][1] in macros:
        return name, release
    return UNIDENTIFIED, ""


def release(library: str, macros: Macros, compilers_own: Callable[[], Macros]) -> str:
    """The version as finely as it can be known, where that is finer than the major version."""
    if library == "libc++":
        number = macros["_LIBCPP_VERSION"]
        version = ".".join(map(str, _libcxx_release(number)))
        if "." not in version:
            version += f" (_LIBCPP_VERSION {number})"
        # Apple's fork takes upstream's numbers for other contents.
        return f"{version} (Apple)" if "__APPLE__" in macros else version
    if library != "libstdc++":
        return ""
    build = major, date = macros["_GLIBCXX_RELEASE"], macros.get("__GLIBCXX__", 0)
    if build in _LIBSTDCXX_BUILDS:
        return _LIBSTDCXX_BUILDS[build]
    name, version = compiler(macros)
    same_series = name == "gcc" and macros["__GNUC__"] == major
    if same_series and compilers_own().get("__GLIBCXX__") == date:
        return version
    return f"{major} ({date})"
