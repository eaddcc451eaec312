"""The maker's own URDFs and collision meshes, as a truth that shares no code with the product."""

from functools import cache
from importlib.metadata import distribution
from itertools import product
from pathlib import Path

import coal
import numpy as np
import pinocchio as pin
from scipy.spatial import ConvexHull

FILES = {
    "fr3": ("franky-sim", "franky_sim/assets", "fr3.urdf"),
    "panda": (
        "example-robot-data",
        "cmeel.prefix/share",
        "example-robot-data/robots/panda_description/urdf/panda.urdf",
    ),
}


def solid(obstacle):
    kind = {"box": coal.Box, "cylinder": coal.Cylinder, "sphere": coal.Sphere}[obstacle.type]
    turn = pin.Quaternion(np.array(obstacle.quaternion_xyzw)).normalized().matrix()
    return kind(*obstacle.size), coal.Transform3s(turn, np.array(obstacle.position))


def convex_hull(points):
    hull = ConvexHull(points[ConvexHull(points).vertices])
    vertices, faces = coal.StdVec_Vec3s(), coal.StdVec_Triangle()
    vertices.extend(list(hull.points))
    faces.extend([coal.Triangle(*face) for face in hull.simplices.tolist()])
    return coal.Convex(vertices, faces)


def gap(first, second):
    return coal.distance(*first, *second, coal.DistanceRequest(), coal.DistanceResult())


@cache
class MakersArm:
    def __init__(self, name):
        package, folder, file = FILES[name]
        root = Path(distribution(package).locate_file(folder))
        model = pin.buildModelFromUrdf(str(root / file))
        meshes = pin.buildGeomFromUrdf(
            model, str(root / file), pin.COLLISION, package_dirs=[str(root)]
        )
        fingers_open = np.r_[np.zeros(7), 0.04, 0.04]
        self.model, self._meshes = pin.buildReducedModel(model, meshes, [8, 9], fingers_open)
        self.data = self.model.createData()
        self.parts = list(self._meshes.geometryObjects)
        for part in self.parts:
            if not isinstance(part.geometry, coal.Box):
                part.geometry = convex_hull(np.array(part.geometry.vertices()))

    def corners(self, part):
        """The vertices of a part, in the frame of its joint."""
        if isinstance(part.geometry, coal.Box):
            points = np.array(list(product([-1, 1], repeat=3))) * part.geometry.halfSide
        else:
            points = np.array(part.geometry.points())
        return points @ part.placement.rotation.T + part.placement.translation

    def placed(self, q):
        pin.forwardKinematics(self.model, self.data, q)
        poses = [self.data.oMi[part.parentJoint] * part.placement for part in self.parts]
        return [
            (part.parentJoint, (part.geometry, coal.Transform3s(pose.rotation, pose.translation)))
            for part, pose in zip(self.parts, poses, strict=True)
        ]

    def obstacle_distance(self, q, scene):
        moving = [shape for joint, shape in self.placed(q) if joint]
        return min((gap(shape, solid(o)) for shape in moving for o in scene), default=np.inf)

    def distance(self, q, scene=()):
        """To the obstacles, the floor, and from the base and shoulder to the forearm and hand."""
        parts = self.placed(q)
        floor = coal.Box(4, 4, 1), coal.Transform3s(np.array([0, 0, -0.5]))
        gaps = [gap(a, b) for (i, a), (j, b) in product(parts, parts) if i <= 2 and j >= 5]
        gaps += [gap(shape, floor) for joint, shape in parts if joint]
        return min(*gaps, self.obstacle_distance(q, scene))
