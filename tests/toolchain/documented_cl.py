"""A stand-in for cl.exe: clang-cl, with the behaviours that Microsoft documents for cl."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

KNOWN = re.compile(
    r"(nologo|permissive-|Zc:.*|EHsc|E|Zs|c|w|W\d|Zi|sdl|we\d+|I.+|D.+|Tp.+|F[oed].+|options:strict"
    r"|std:c\+\+(14|17|20|latest)|external:(I|W0)|exportHeader|interface)"
)
WITH_A_VALUE = ("ifcOutput", "headerName:angle", "headerUnit:angle", "reference", "external:I")


def finish(text, status):
    sys.stdout.buffer.write(text.replace("\n", "\r\n").encode("cp850", "replace"))
    sys.exit(status)


def read_options():
    before, after = (shlex.split(os.environ.get(name, "")) for name in ("CL", "_CL_"))
    words = iter([*before, *sys.argv[1:], *after])
    options, values, unknown = [], {}, []
    for word in words:
        name = word[1:]
        if name == "external:I":
            options += [word, next(words)]
        elif name in WITH_A_VALUE:
            values[name] = next(words)
        elif os.path.isfile(word):  # On Windows, its path would start with a drive.
            options.append(word)
        elif word[0] not in "-/" or KNOWN.fullmatch(name):
            options.append(f"-{name}" if word[0] == "/" else word)
        else:
            unknown.append(word)
    return options, values, unknown


def for_clang(options, values):
    ours = ("-exportHeader", "-interface", "-options:strict", "-sdl", "-Zi")
    words = [word for word in options if word not in ours and not word.startswith("-we")]
    if "-sdl" in options or any(word.startswith("-we") for word in options):
        words += ["-Werror=deprecated-declarations", "-Wsystem-headers"]
    unit = f"-o{values.get('ifcOutput')}"
    direct = ["-fno-caret-diagnostics", "-fno-show-column"]
    if "-exportHeader" in options:
        words = [word for word in words if word[:3] not in ("-c", "-Fo")] + [
            "-fmodule-header=system"
        ]
        direct += ["-xc++-system-header", "--precompile", values["headerName:angle"], unit]
    if "-interface" in options:
        [source] = [word[3:] for word in words if word.startswith("-Tp")]
        words = [word for word in words if word[:3] not in ("-c", "-Fo", "-Tp")]
        direct += ["-xc++-module", "--precompile", source, unit]
    if "headerUnit:angle" in values:
        direct.append(f"-fmodule-file={values['headerUnit:angle'].partition('=')[2]}")
    if "reference" in values:
        direct.append(f"-fmodule-file={values['reference']}")
    return ["-U__clang__", "-ferror-limit=100", *words, *(f"-clang:{word}" for word in direct)]


def with_block(quotation):
    """cl may quote a specialization by its parameters' names, and list their values below."""
    arguments, depth = [""], 0
    for letter in quotation[2].replace(", ", ","):
        depth += (letter in "<(") - (letter in ">)")
        if letter == "," and not depth:
            arguments.append("")
        else:
            arguments[-1] += letter
    names = ",".join(f"_T{n}" for n in range(len(arguments)))
    values = ",\n".join(f"            _T{n}={value}" for n, value in enumerate(arguments))
    return f"{quotation[1]}<{names}>'{quotation[3]}\n        mit\n        [\n{values}\n        ]"


def main():
    options, values, unknown = read_options()
    if unknown and "-options:strict" in options:
        finish(f"cl : Befehlszeilenfehler D8043 : unbekannte Option '{unknown[0]}'\n", 2)
    if (
        "-Zi" in options
        and "-E" not in options
        and not any(word.startswith("-Fd") for word in options)
    ):
        finish("fatal error C1041: Programmdatenbank 'vc140.pdb' kann nicht geöffnet werden\n", 2)
    if (ended := os.environ.get("ENDED_PDB_SERVERS")) and "-Zi" in options:
        # A server ends with the compiler that started it, so none can serve a second.
        server = Path(ended, os.environ.get("_MSPDBSRV_ENDPOINT_", "shared"))
        if server.exists():
            finish("schwerwiegender Fehler C1090: Fehler beim PDB-API-Aufruf\n", 2)
        server.touch()
    environment = {name: value for name, value in os.environ.items() if "CL" not in name}
    command = ["clang-cl-22", *for_clang(options, values)]
    done = subprocess.run(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, env=environment
    )
    # cl writes a line marker's letters as they are, where Clang escapes them.
    text = re.sub(rb"\\([0-7]{3})", lambda octal: bytes([int(octal[1], 8)]), done.stdout).decode()
    text = re.sub(r'(?m)^# (\d+ ".*").*', r"#line \1", text).replace(": error:", ": Fehler C2338:")
    text = re.sub("fatal error: too many errors.*", "schwerwiegender Fehler C1003: Abbruch", text)
    if (code := os.environ.get("OUT_OF_ROOM")) and "ratio<1, 0>" in text:
        text = text.replace("Fehler C2338", f"schwerwiegender Fehler {code}")
    if os.environ.get("WITH_BLOCKS"):
        text = re.sub(r"requirement '.*'", "requirement", text)  # Only Clang quotes that.
        text = re.sub(r"(?m)('[\w:]+)<(.*)>'(.*)$", with_block, text)
    warnings = "".join(
        f"cl : Befehlszeilenwarnung D9002 : ignoriere '{word}'\n" for word in unknown
    )
    finish(warnings + text, 2 if done.returncode else 0)


if __name__ == "__main__":
    main()
