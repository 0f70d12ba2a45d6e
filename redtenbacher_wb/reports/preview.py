"""A shaded picture of solids, drawn with numpy so that it needs no display."""

import math
import struct
import zlib
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from redtenbacher_wb.geometry.arrays import Points, Reals, bounds
from redtenbacher_wb.kernel import Component, colors_of, current_kernel

Pixels = NDArray[np.uint8]
Indices = NDArray[np.int64]

_SUPERSAMPLING = 2
_TRIANGLES_AT_ONCE = 4000


def render(
    components: Sequence[Component],
    size: tuple[int, int] = (800, 600),
    azimuth: float = -65,
    elevation: float = 42,
    *,
    facing: bool = False,
) -> Pixels:
    """An orthographic view, as rows of RGB pixels on white. The angles are degrees.

    `facing` looks from -X instead, where a bevel or crown wheel has its teeth.
    """
    width, height = (_SUPERSAMPLING * side for side in size)
    if not current_kernel().volume(components[0].shape) > 0:
        return _curves(np.array(current_kernel().section(components[0].shape, None)), size)
    corners, normals, faces, owners = _triangles(
        components, _camera(180 - azimuth if facing else azimuth, elevation)
    )
    low, high = corners.min(axis=(0, 1)), corners.max(axis=(0, 1))
    scale = 0.94 * min(width / (high - low)[0], height / (high - low)[1])
    corners = (corners - (low + high) / 2) * (scale, -scale, scale) + (width / 2, height / 2, 0)
    seen, weights = _rasterize(corners, width, height)

    covered = seen >= 0
    normal = np.einsum("pc,pcd->pd", weights[covered], normals[seen[covered]])
    normal /= np.maximum(np.linalg.norm(normal, axis=1, keepdims=True), 1e-12)
    key = np.maximum(normal @ (-0.42, 0.60, 0.68), 0)[:, None]
    gloss = np.maximum(normal @ (-0.23, 0.33, 0.915), 0)[:, None] ** 30
    color = np.array(colors_of(components))[owners[seen[covered]]]
    image = np.ones((height, width, 3))
    image[covered] = color * (0.30 + 0.58 * key + 0.27 * np.abs(normal[:, 2:])) + 0.12 * gloss

    surface = np.zeros((height, width, 3))
    surface[covered] = normal
    depth = np.full((height, width), -1e9)
    depth[covered] = np.einsum("pc,pc->p", weights[covered], corners[seen[covered], :, 2])
    face = np.where(covered, faces[seen], -1)
    for axis in (0, 1):
        crease = np.sum(surface * np.roll(surface, 1, axis), axis=2) < 0.94
        step = np.abs(depth - np.roll(depth, 1, axis)) > 8
        image[(face != np.roll(face, 1, axis)) & (crease | step)] *= 0.35
    blocks = image.reshape(size[1], _SUPERSAMPLING, size[0], _SUPERSAMPLING, 3).mean(axis=(1, 3))
    return np.asarray(np.clip(255 * blocks, 0, 255), dtype=np.uint8)


def png_bytes(pixels: Pixels) -> bytes:
    def chunk(body: bytes) -> bytes:
        return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))

    header = struct.pack(">IIBBBBB", pixels.shape[1], pixels.shape[0], 8, 2, 0, 0, 0)
    rows = zlib.compress(b"".join(b"\0" + row.tobytes() for row in pixels), 9)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR" + header) + chunk(b"IDAT" + rows) + chunk(b"IEND")


def _curves(edges: Points, size: tuple[int, int]) -> Pixels:
    """Plane curves, from above."""
    steps = np.linspace(0, 1, 60)[:, None, None]
    points = np.conj(edges[:, :-1] + steps * np.diff(edges)).ravel()
    low, high = bounds(points)
    scale = 0.9 / max((high - low).real / size[0], (high - low).imag / size[1])
    pixels = (points - (low + high) / 2) * scale + complex(*size) / 2
    image = np.full((size[1], size[0], 3), 255, dtype=np.uint8)
    for nudge in (0, 1, 1j, 1 + 1j):
        image[(pixels + nudge).imag.astype(int), (pixels + nudge).real.astype(int)] = (160, 110, 30)
    return image


def _camera(azimuth: float, elevation: float) -> Reals:
    """Rows: right, up, and towards the viewer."""
    around, above = math.radians(azimuth), math.radians(elevation)
    towards = np.array([math.cos(around), math.sin(around), math.tan(above)]) * math.cos(above)
    right = np.array([-math.sin(around), math.cos(around), 0.0])
    return np.array([right, np.cross(towards, right), towards])


def _triangles(
    components: Sequence[Component], camera: Reals
) -> tuple[Reals, Reals, Indices, Indices]:
    """For each triangle: its corners and their normals in the view, its face, its component."""
    kernel = current_kernel()
    corners: list[Reals] = []
    normals, faces, owners = [], [], []
    for owner, component in enumerate(components):
        for points, triangles in kernel.tessellate(
            component.shape, kernel.extent(component.shape) / 4000
        ):
            viewed = component.pose.applied(points) @ camera.T
            own = viewed[triangles]
            flat = np.cross(own[:, 1] - own[:, 0], own[:, 2] - own[:, 0])
            flat /= np.maximum(np.linalg.norm(flat, axis=1, keepdims=True), 1e-30)
            smooth = np.zeros_like(viewed)
            np.add.at(smooth, triangles, flat[:, None])
            smooth /= np.maximum(np.linalg.norm(smooth, axis=1, keepdims=True), 1e-30)
            corners.append(own)
            normals.append(smooth[triangles])
            faces.append(np.full(len(own), len(corners)))
            owners.append(np.full(len(own), owner))
    return (
        np.concatenate(corners),
        np.concatenate(normals),
        np.concatenate(faces),
        np.concatenate(owners),
    )


def _rasterize(corners: Reals, width: int, height: int) -> tuple[Indices, Reals]:
    """For each pixel: the nearest triangle or -1, and the weights of its corners."""
    edges = corners[:, 1:, :2] - corners[:, :1, :2]
    facing = np.flatnonzero(np.linalg.det(edges) < -1e-9)
    seen = np.full(height * width, -1)
    depths = np.full(height * width, -np.inf)
    weights = np.zeros((height * width, 3))
    for start in range(0, len(facing), _TRIANGLES_AT_ONCE):
        batch = facing[start : start + _TRIANGLES_AT_ONCE]
        local, x, y = _covered_pixels(corners[batch])
        offsets = np.stack([x, y], axis=1) - corners[batch[local], 0, :2]
        later = np.einsum("pd,pdc->pc", offsets, np.linalg.inv(edges[batch])[local])
        weight = np.column_stack([1 - later.sum(axis=1), later])
        depth = np.einsum("pc,pc->p", weight, corners[batch[local], :, 2])
        pixel = y * width + x
        np.maximum.at(depths, pixel, depth)
        nearest = depth >= depths[pixel]
        seen[pixel[nearest]], weights[pixel[nearest]] = batch[local[nearest]], weight[nearest]
    return seen.reshape(height, width), weights.reshape(height, width, 3)


def _covered_pixels(corners: Reals) -> tuple[Indices, Indices, Indices]:
    """Triangle, x and y of every pixel inside a triangle, found row by row."""
    triangle, y = _integers_between(corners[:, :, 1].min(axis=1), corners[:, :, 1].max(axis=1))
    start = corners[triangle]
    run = np.roll(start, -1, axis=1) - start
    along = (y[:, None] - start[..., 1]) / np.where(run[..., 1] == 0, 1e-30, run[..., 1])
    x = start[..., 0] + along * run[..., 0]
    is_cut = (along >= 0) & (along <= 1)
    left, right = np.where(is_cut, x, 1e9).min(axis=1), np.where(is_cut, x, -1e9).max(axis=1)
    row, columns = _integers_between(left, right)
    return triangle[row], columns, y[row]


def _integers_between(low: Reals, high: Reals) -> tuple[Indices, Indices]:
    first = np.ceil(low).astype(np.int64)
    counts = np.maximum(np.floor(high).astype(np.int64) - first + 1, 0)
    owner = np.repeat(np.arange(len(low)), counts)
    return owner, first[owner] + np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]
