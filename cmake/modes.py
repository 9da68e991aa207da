"""The language mode in which CMake builds a consumer, as flags that the suite understands."""

import re

from facts import Facts, fail

STANDARDS = ("98", "11", "14", "17", "20", "23", "26", "29")


def default_flags(facts: Facts) -> list[str]:
    """Names the compiler's default. With no flag, the suite would choose the newest mode."""
    if not facts.default_standard:
        return []
    return _flags(facts, _usable_default(facts), facts.default_dialect)


def added_flags(facts: Facts) -> list[str]:
    """Names the mode that CMake asks for, if CMake gives the compiler a flag for one."""
    default, is_new = facts.default_standard, facts.cmp0128 == "NEW"
    dialect = facts.dialect or (facts.default_dialect if is_new else "EXTENSION")
    if not default:  # CMake knows nothing of this compiler's modes, but the suite may.
        return _flags(facts, facts.standard, facts.dialect) if facts.standard else []
    has_dialect_already = dialect == facts.default_dialect

    needed = max(_standards_of_features(facts), key=_rank, default=STANDARDS[0])
    if _rank(needed) > _rank(facts.standard or default):
        standard = needed
    elif not facts.standard:
        needs_flag = is_new and not has_dialect_already
        return _flags(facts, _usable_default(facts), dialect) if needs_flag else []
    else:
        standard = facts.standard

    if facts.is_required:
        return _flags(facts, standard, dialect)
    if is_new and standard == default and has_dialect_already:
        return []
    if standard == needed or _rank(standard) <= _rank(default):
        return _flags(facts, standard, dialect)
    # A standard that is only wished for falls back to the newest one for which there is a flag.
    candidates = STANDARDS[_rank(default) + 1 : _rank(standard) + 1]
    if is_new and not has_dialect_already:  # Here CMake tries no older one.
        candidates = (standard,)
    usable = [each for each in candidates if (each, dialect) in _known_flags(facts)]
    return _flags(facts, usable[-1], dialect) if usable else []


def _usable_default(facts: Facts) -> str:
    """C++98 has no <ratio>, and a project that names no standard has not asked for it."""
    return "11" if facts.default_standard == "98" else facts.default_standard


def _rank(standard: str) -> int:
    if standard not in STANDARDS:
        fail(f"CMake names the standard '{standard}', which is none of {', '.join(STANDARDS)}.")
    return STANDARDS.index(standard)


def _standards_of_features(facts: Facts) -> list[str]:
    known = {f"cxx_std_{standard}": standard for standard in STANDARDS}
    for line in facts.standard_of_feature:
        feature, standard = line.split()
        known[feature] = standard
    return [known[feature] for feature in facts.feature if feature in known]


def _known_flags(facts: Facts) -> dict[tuple[str, str], str]:
    rows = (line.split(" ", 2) for line in facts.flag_of_mode)
    return {(standard, dialect): flag for standard, dialect, flag in rows}


def _flags(facts: Facts, standard: str, dialect: str) -> list[str]:
    """CMake's own flag has the last word: cl has no dialects, and no mode before C++14."""
    flag = _known_flags(facts).get((standard, dialect))
    if flag == "":
        return []
    if flag and (named := re.search(r"(c|gnu)\+\+\w+", flag)):
        return [f"-std={named[0]}"]
    has_extensions = dialect == "EXTENSION" and not facts.cl
    return [f"-std={'gnu' if has_extensions else 'c'}++{standard}"]
