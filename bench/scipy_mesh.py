"""The job of `tinsmith mesh XYZ.csv -o OUT.obj`, as NumPy and SciPy (Qhull) do it."""
import sys
import numpy
from scipy.spatial import Delaunay

points = numpy.loadtxt(sys.argv[1], delimiter=',', skiprows=1)
# Qhull loses points far from the origin.
triangles = Delaunay(points[:, :2] - points[:, :2].mean(axis=0)).simplices
with open(sys.argv[2], 'w') as output:
    for row, table in (('v %.3f %.3f %.3f\n', points), ('f %d %d %d\n', triangles + 1)):
        output.write((row * len(table)) % tuple(table.ravel().tolist()))
print(len(triangles))
