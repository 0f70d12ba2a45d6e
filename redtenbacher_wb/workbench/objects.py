"""Tells the workbench's document objects apart."""

from typing import Any

DocumentObject = Any


def members(obj: DocumentObject) -> dict[str, DocumentObject]:
    """A set's solids, by member name; nothing for a single part."""
    found = [each for each in obj.InList if is_member(each) and each.Set == obj]
    first: dict[str, DocumentObject] = {}
    # A copy of a member alone follows the same set, but is no part of it.
    for each in sorted(found, key=lambda each: each.ID):
        first.setdefault(each.Member, each)
    return first


def is_ours(obj: DocumentObject) -> bool:
    """By its own properties: a Link passes on those of its target."""
    return {"Kind", "SchemaVersion", "Proxy"} <= set(
        obj.PropertiesList
    ) and obj.getLinkedObject() == obj


def is_member(obj: DocumentObject) -> bool:
    return is_ours(obj) and "Member" in obj.PropertiesList


def is_set(obj: DocumentObject) -> bool:
    """One of schema 1 has a type of its own, which cannot be changed."""
    return is_ours(obj) and (obj.TypeId == "App::GeometryPython" or "Omitted" in obj.PropertiesList)


def body_of(obj: DocumentObject) -> DocumentObject | None:
    return obj.getParentGeoFeatureGroup() if hasattr(obj, "AddSubShape") else None


def holder_of(obj: DocumentObject) -> DocumentObject:
    """The object with the inputs."""
    return obj.Set if is_member(obj) else obj


def part_in(obj: DocumentObject) -> DocumentObject:
    """A Body stands for the last of our parts in it."""
    features = obj.Group if obj.isDerivedFrom("PartDesign::Body") else ()
    return next(filter(is_ours, reversed(features)), obj)
