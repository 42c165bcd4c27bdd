// A ring between the radii 1 and 2, coarse and curved, with a group name that looks like markup.
SetFactory("OpenCASCADE");
Circle(1) = {0, 0, 0, 2};
Circle(2) = {0, 0, 0, 1};
Curve Loop(1) = {1};
Curve Loop(2) = {2};
Plane Surface(1) = {1, 2};
Physical Curve("outer") = {1};
Physical Curve("<img src=x>&") = {2};
Physical Surface("ring") = {1};
Mesh.MeshSizeMin = 0.7; Mesh.MeshSizeMax = 0.7;
Mesh.ElementOrder = 2;
