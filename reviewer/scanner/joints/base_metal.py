"""Which part a calc checked by Eq. 9-2 or 9-3, and with which size of weld."""

import re
from collections.abc import Iterator

from reviewer.checks.pad import plain_constants
from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.calc.names import nouns_in
from reviewer.scanner.calc.quantities import close
from reviewer.scanner.flow import Spot
from reviewer.scanner.hits import BASE_METAL
from reviewer.scanner.joints.joint import Joint, Open
from reviewer.scanner.joints.parts import ROLES, Parts, Role
from reviewer.scanner.joints.results import SIXTEENTHS

_CAPTION_REACH = 3  # statements


def read_base_metal(joint: Joint, parts: Parts) -> None:
    for found in (found for found in joint.hits if found.hit.kind in BASE_METAL and not found.hit.what_if):
        spots = joint.spots_of(found)
        checks = [
            spot for spot in spots if joint.patterns.found("{one_face}|{two_faces}", spot.text)
        ] or spots[:1]
        printed = [entry for entry in joint.entries() if entry.spot in spots and _is_t_min(joint, entry)]
        printed = printed or _t_min_nearby(joint, parts, checks[0], found.hit.kind)
        results: list[tuple[Spot, Entry | None]] = [(entry.spot, entry) for entry in printed]
        for spot, entry in results or [(checks[0], None)]:
            role = _role_checked(joint, parts, spot, entry)
            if role is None:
                reason = "the page does not say plainly whether this checks the element or the support"
                joint.doubts.append(Open("calc.element_check or calc.support_check", spot, reason))
            elif not found.by_constant:
                joint.doubts.append(
                    Open(f"calc.{role}_check", spot, "no constant is shown, so the equation is not certain")
                )
            else:
                joint.take(f"calc.{role}_check", found.hit.kind, spot)
                if entry and entry.quantity:
                    joint.take(f"calc.t_min_{role}", joint.value_of(entry.quantity, "length") or 0, spot)
                    _read_basis(joint, role, parts, found.hit.kind, spot)


def _is_t_min(joint: Joint, entry: Entry) -> bool:
    value = entry.quantity and joint.value_of(entry.quantity, "length")
    if not value or not 0.01 < value < 3 or entry.form in ("operand", "prose"):
        return False
    return (
        bool(
            joint.patterns.regex("(?<!/)(?<!/[ ])(?:{one_face}|{two_faces})").search(
                f"{entry.formula} {entry.words}"
            )
        )
        or joint.weight(entry, "t_min") > 0
    )


def _t_min_nearby(joint: Joint, parts: Parts, spot: Spot, kind: str) -> list[Entry]:
    """A report may print the result in a row above its formula."""
    constant = plain_constants().t_min_one_face if kind == "eq_9_2" else plain_constants().t_min_two_faces
    near = [
        entry
        for entry in joint.entries()
        if entry.spot.page is spot.page and abs(entry.spot.statement - spot.statement) < 4
    ]
    return [
        entry
        for entry in near
        if entry.quantity
        and (value := joint.value_of(entry.quantity, "length"))
        and any(any(_bases(joint, role, parts, value, constant)) for role in ROLES)
    ][:1]


def _sizes(joint: Joint) -> dict[str, float]:
    sizes = {
        "provided": (joint.number("weld.size") or 0) * SIXTEENTHS,
        "required": joint.number("calc.D_required"),
    }
    return {basis: size for basis, size in sizes.items() if size}


def _bases(joint: Joint, role: Role, parts: Parts, t_min: float, *constants: float) -> Iterator[str]:
    """The sizes with which this part's strength gives the printed thickness."""
    Fu = parts.tensile_strength(role)
    for basis, size in _sizes(joint).items():
        if Fu and any(close(constant * size / Fu, t_min, 0.009) for constant in constants):
            yield basis


def _read_basis(joint: Joint, role: Role, parts: Parts, kind: str, spot: Spot) -> None:
    k = plain_constants()
    constant = k.t_min_one_face if kind == "eq_9_2" else k.t_min_two_faces
    bases = list(_bases(joint, role, parts, joint.number(f"calc.t_min_{role}") or 0, constant))
    if bases:
        joint.corroborate(f"calc.t_min_{role}", f"calc.{role}_check")
    elif used := joint.patterns.regex(r"(?:{one_face}|{two_faces}) {by} (?P<size>{number})(?! \+)").search(
        spot.text
    ):
        bases = [
            basis
            for basis, size in _sizes(joint).items()
            if abs(size - float(used["size"].replace(",", ""))) < 0.006
        ]
    if len(bases) == 1:
        joint.take("calc.t_min_basis", bases[0], spot, "inferred")


def _role_checked(joint: Joint, parts: Parts, spot: Spot, entry: Entry | None) -> Role | None:
    """By the part named nearest, the Fu in the sum, and the thickness that the result is set against."""
    scores = dict.fromkeys(ROLES, 0.0)
    texts = [
        spot.page.statements[at]
        for at in range(spot.statement, max(spot.statement - _CAPTION_REACH, 0) - 1, -1)
    ]
    for text in ([entry.words] if entry else []) + texts + ([entry.caption] if entry else []):
        named = {noun.part for noun in nouns_in(text, joint.patterns)} | set(
            re.findall(r"\b(?:web|flange|wall)\b", text.lower())
        )
        roles = [role for role in ROLES if named & parts.called(role)]
        if len(roles) == 1:
            scores[roles[0]] += 2.5
            break
    if entry and entry.quantity:
        k, t_min = plain_constants(), joint.value_of(entry.quantity, "length") or 0
        against = [
            joint.value_of(other.quantity, "length")
            for other in joint.entries()
            if other.spot == spot and other.quantity and other.form != "operand"
        ]
        for role in ROLES:
            scores[role] += 3 * any(_bases(joint, role, parts, t_min, k.t_min_one_face, k.t_min_two_faces))
            thickness = parts.thickness(role)
            scores[role] += 2 * any(value and thickness and close(value, thickness) for value in against)
            scores[role] -= 2 * (f"calc.t_min_{role}" in joint.values)
    best, other = sorted(ROLES, key=lambda role: -scores[role])
    return best if scores[best] - scores[other] >= 1 else None
