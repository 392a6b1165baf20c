"""The two parts that a joint's weld joins. A member that is only nearby is neither."""

from collections.abc import Sequence
from typing import Literal

from reviewer.reference.shapes import Shape, find_shape, parts_of, thickness_at
from reviewer.reference.steels import find_steel
from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.calc.quantities import close
from reviewer.scanner.joints.faces import read_direction, read_face
from reviewer.scanner.joints.joint import COMMON, OWN, Joint, Option
from reviewer.scanner.joints.owners import owners, ownership
from reviewer.scanner.joints.pairs import MEMBERS, NOUN_OF_FAMILY, PLATES, Pair
from reviewer.scanner.joints.shapes import read_shape
from reviewer.scanner.joints.steels import read_grade_alone, read_steel

Role = Literal["element", "support"]
ROLES: tuple[Role, Role] = ("element", "support")
_THICK = 2.5  # inches. A larger figure beside "bar" or "plate" is likelier its width
FLAT = PLATES | {"bar", "end_plate", "base_plate"}
_ELEMENT_FAMILIES = {
    "slotted_hss": ("hss",), "lapped_member": ("angle", "channel", "shapes"), "double_angle": ("angle",),
    "end_plate": ("shapes", "channel"), "member_end": ("hss", "shapes", "channel", "angle"),
}  # fmt: skip
_CONFUSED = {
    "beam": "girder",
    "girder": "beam",
    "plate": "gusset",
    "gusset": "plate",
    "base_plate": "plate",
    "end_plate": "plate",
}


def nouns_for(joint: Joint, role: Role, pair: Pair) -> list[str]:
    """What the part may be called, the likeliest first. An office's list comes after ours, and wins."""
    listed = [entry for entry in joint.patterns.file.roles if joint.word("type") in entry.types]
    nouns = list(getattr(listed[-1], role)) if listed else []
    named = getattr(pair, role)
    like = _CONFUSED.get(named)
    if named in nouns and named != "support" and not (role == "element" and named == "brace"):
        rest = [noun for noun in nouns if noun in (like, "support") or role == "element"]
        return list(dict.fromkeys([named, *rest]))
    return nouns


class Parts:
    def __init__(self, joint: Joint, pair: Pair, welded: Sequence[Pair]) -> None:
        self._joint, self._type = joint, joint.word("type")
        said = next((found for found in welded if found.support in nouns_for(joint, "support", Pair())), None)
        # A heading names the members that meet, which are not always the two that are welded.
        headed = pair.element in nouns_for(joint, "element", Pair()) and pair.support
        self._pair = (
            pair
            if headed and pair.support != "shapes"
            else said or (pair if self._type == "single_plate" else Pair())
        )
        self._said = [found for found in (pair, *welded) if found.spot]
        self.nouns = {role: nouns_for(joint, role, self._pair) for role in ROLES}
        gusset = any(
            owners(entry, joint.patterns).get("gusset", 0) > 2 and joint.weight(entry, "thickness") > 0
            for entry in joint.entries()
        )
        if self._type == "lapped_member" and gusset:  # then any other plate is the member
            self.nouns["element"].append("plate")
            self.nouns["support"] = [noun for noun in self.nouns["support"] if noun != "plate"]
        self.entries: dict[Role, Entry] = {}
        self._flat: list[Role] = []  # the roles that a plate has
        self.support_noun: str | None = self._pair.support

    def read_shapes(self) -> None:
        families = _ELEMENT_FAMILIES.get(self._type or "", ())
        shaped = (
            bool(families)
            and self.nouns["element"][0] not in PLATES
            and self._read_shape("element", families)
        )
        self._flat = (
            ["element"]
            if not shaped and (not families or self._type in ("lapped_member", "end_plate"))
            else []
        )
        plated = self._plate_is_support() and (
            self._type == "slotted_hss" or any(option.score >= 4.5 for option in self.thicknesses("support"))
        )
        if plated or not self._read_shape("support", ("shapes", "hss", "channel")):
            self._flat += ["support"] if set(self.nouns["support"]) & FLAT else []
        for role, entry in self.entries.items():
            said = [
                found for found in self._said if found.support in (*self.nouns["support"], "shapes", "hss")
            ]
            read_face(self._joint, role, entry, self.support_noun, said)

    def read_plates(self) -> None:
        """Once the weld's length is known, since the plate that is checked along it is the welded one."""
        for role in self._flat:
            if chosen := self._joint.choose(f"{role}.thickness", self.thicknesses(role)):
                self.entries[role] = chosen.entry
                if self._checked_along_weld(chosen.value):
                    self._joint.corroborate(f"{role}.thickness")
        self._read_steels()
        read_direction(self._joint)

    def on_gusset(self) -> bool:
        return "support" in self._flat

    def _checked_along_weld(self, thickness: float) -> bool:
        joint = self._joint
        wanted = (thickness, joint.number("weld.length") or 0)
        for entry in joint.entries(OWN if not joint.alone else COMMON):
            inputs = (
                source.quantity
                for source in (*entry.operands, *entry.uses.values())
                if source and source.quantity
            )
            used = [joint.value_of(quantity, "length") or 0 for quantity in inputs]
            if all(any(value and close(value, size) for value in used) for size in wanted):
                return True
        return False

    def _read_steels(self) -> None:
        for role in ROLES:
            shape = self.shape(role)
            if role == "support" and not shape and not self.on_gusset():
                read_grade_alone(self._joint, self.nouns[role])
            if (
                shape
                or f"{role}.thickness" in self._joint.values
                or (role == "element" and set(self.nouns[role]) & FLAT)
            ):
                read_steel(
                    self._joint, role, self.nouns[role], shape, self.entries.get(role) if shape else None
                )

    def shape(self, role: Role) -> Shape | None:
        return find_shape(self._joint.word(f"{role}.shape") or "")

    def thickness(self, role: Role) -> float | None:
        shape = self.shape(role)
        return (
            thickness_at(shape, self._joint.word(f"{role}.part"))
            if shape
            else self._joint.number(f"{role}.thickness")
        )

    def tensile_strength(self, role: Role) -> float | None:
        steel = find_steel(self._joint.word(f"{role}.grade") or "")
        return steel.Fu if steel else self._joint.number(f"{role}.Fu")

    def called(self, role: Role) -> set[str]:
        """The words by which the calc may speak of the part, now that it is known."""
        shape, nouns = self.shape(role), set(self.nouns[role])
        if not shape:
            return nouns & FLAT if f"{role}.thickness" in self._joint.values else nouns
        faces = set(parts_of(shape))
        return nouns - FLAT | faces | {NOUN_OF_FAMILY[shape.family]}

    def _plate_is_support(self) -> bool:
        if self._type == "double_angle" and self._pair.support in (None, "shapes"):
            return any(self._joint.patterns.says("gusset", spot.text) for spot in self._joint.told())
        return bool(self.nouns["support"]) and self.nouns["support"][0] in FLAT

    def _read_shape(self, role: Role, families: Sequence[str]) -> bool:
        """Whether a shape was seen for the part, even if it was left to the user to choose."""
        joint, nouns, doubts = self._joint, self.nouns[role], len(self._joint.doubts)
        entry = read_shape(joint, role, families, nouns, [found.words for found in self._said])
        if entry:
            self.entries[role] = entry
        if entry and role == "support" and self.support_noun not in MEMBERS - {"shapes", "support"}:
            same = (seen for seen in joint.nearness if seen.shape == entry.shape)
            called = (part for seen in same for part in owners(seen, joint.patterns) if part in nouns)
            self.support_noun = next(called, self.support_noun)
        return bool(entry) or len(joint.doubts) > doubts

    def thicknesses(self, role: Role) -> list[Option]:
        joint = self._joint
        nouns = [noun for noun in self.nouns[role] if noun in FLAT or noun in ("support", "brace")]
        taken = self.entries.get("element") if role == "support" else None
        scored = []
        for entry, nearness in joint.nearness.items():
            value = entry.quantity and joint.value_of(entry.quantity, "length")
            if (
                value
                and 0.1 <= value <= 6
                and entry is not taken
                and (weight := joint.weight(entry, "thickness")) > 0
            ):
                owned = ownership(entry, nouns, joint.patterns)
                unowned = -2 * (
                    owned <= 0 and (role == "support" or self._type in ("lapped_member", "end_plate"))
                )
                wide = value > _THICK and not joint.patterns.says("thickness", entry.words)
                score = weight + nearness + 1.3 * owned + unowned - 3 * wide
                scored.append((joint.fraction(value), score, entry))
        options = [
            option._replace(score=option.score + 2 * self._checked_along_weld(option.value))
            for option in joint.pooled(scored, weld=False)[:5]
        ]
        return sorted(options, key=lambda option: -option.score)
