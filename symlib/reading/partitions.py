"""Reading a partition as people type or paste it, and spelling one so that it reads back."""

from __future__ import annotations

import re
import unicodedata

from ..base.arguments import Parts, brief
from ..base.limits import require

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_BRACKETS = {"(": ")", "[": "]", "{": "}", "⟨": "⟩"}
_PART = r"([0-9]+)(?:\s*(?:\^|\*\*)\s*(?:\{\s*([0-9]+)\s*\}|([0-9]+)))?"
_SEPARATOR = r"\s*[,;+·⋅•]?\s*"
_MEND = "Write whole numbers with commas between them, such as 3,1,1 or 3,1^2."


class AmbiguousTextError(ValueError):
    """Text with two readings. `spellings` holds an unambiguous text for each."""

    def __init__(self, message: str, spellings: tuple[str, ...] = ()) -> None:
        super().__init__(message)
        self.spellings = spellings


def spell(parts: Parts) -> str:
    """Text that reads back as these parts: the single part 21 is written `21,`."""
    text = ",".join(map(str, parts)) or "∅"
    return text + "," if _is_run(text) else text


def plain_characters(text: str) -> str:
    """Text with superscripts as ^{...}, one kind of minus and space, and no invisible characters."""
    digits = str.maketrans(_SUPERSCRIPTS, "0123456789")
    text = re.sub(f"[{_SUPERSCRIPTS}]+", lambda run: "^{" + run[0].translate(digits) + "}", text)
    text = re.sub("[\u200b-\u200f\u2060\ufeff\u00ad]", "", text)
    text = re.sub("[−–—‐‑]", "-", text)
    # Only width is normalised: NFKC at large would turn ½ or ① into digits.
    return re.sub("[\uff01-\uff5e]", lambda wide: unicodedata.normalize("NFKC", wide[0]), text)


def read_parts(text: str) -> Parts:
    """The parts that the text lists, in its order."""
    if not isinstance(text, str):
        raise TypeError(f"Only text can be parsed, but {brief(text)} is not text; use Partition(...) for it.")
    body = _unwrapped(plain_characters(text))
    if body in ("", "∅", "Ø", "ø"):
        return ()
    if re.search("[0-9]{19}", body):
        raise ValueError(f"{brief(text)} holds a number of more than 18 digits. {_MEND}")
    found, position, separated = [], 0, False
    part, separator = re.compile(_PART), re.compile(_SEPARATOR)
    while position < len(body):
        match = part.match(body, position)
        if match is None:
            negative = re.match(r"-\s*[0-9]", body[position:])
            cause = "a part cannot be negative" if negative else f"{body[position]!r} is out of place"
            raise ValueError(f"Cannot read {brief(text)} as a partition: {cause}. {_MEND}")
        found.append(match)
        gap = separator.match(body, match.end())
        position = gap.end() if gap else match.end()
        separated |= position > match.end()
    if body[-1] in "+·⋅•":
        raise ValueError(f"Cannot read {brief(text)} as a partition: nothing follows {body[-1]!r}. {_MEND}")
    powers = [(match[1], match[2] or match[3] or "1") for match in found]
    if not separated:
        _refuse_ambiguity(text, powers, bare_exponent=found[-1][3])
    require(sum(int(times) for _, times in powers), f"Listing the parts of {brief(text)}")
    return tuple(int(base) for base, times in powers for _ in range(int(times)))


def _unwrapped(text: str) -> str:
    text = text.strip()
    if text[:1] in _BRACKETS and text[-1] == _BRACKETS[text[0]]:
        return text[1:-1].strip()
    return text


def _is_run(digits: str) -> bool:
    return len(digits) > 1 and digits.isdigit() and "0" not in digits


def _refuse_ambiguity(text: str, powers: list[tuple[str, str]], bare_exponent: str | None) -> None:
    """The papers write 321 for 3,2,1, and TeX reads 2^21 as 2^2 followed by 1."""
    if any(_is_run(base) for base, _ in powers):
        split = [pair for base, times in powers for pair in _digits(base, times)]
    elif bare_exponent and _is_run(bare_exponent) and bare_exponent[0] != "1" and powers[-1][0] != "1":
        split = [*powers[:-1], (powers[-1][0], bare_exponent[0]), *_digits(bare_exponent[1:], "1")]
    else:
        return
    apart = _written(sorted(split, key=lambda power: -int(power[0])))
    whole = _written(powers) + ("," if len(powers) == 1 else "")
    raise AmbiguousTextError(
        f"{brief(text)} has two readings. Write “{apart}” if each digit stands alone, "
        f"or “{whole}” if the digits form one number.",
        (apart, whole),
    )


def _digits(run: str, times: str) -> list[tuple[str, str]]:
    return [*((digit, "1") for digit in run[:-1]), (run[-1], times)]


def _written(powers: list[tuple[str, str]]) -> str:
    return ",".join(base if times == "1" else f"{base}^{times}" for base, times in powers)
