// A pipe of radius 1 across a stream. The names are those that the case file uses.
Point(1) = {-3, -3, 0};  Point(2) = {7, -3, 0};  Point(3) = {7, 3, 0};  Point(4) = {-3, 3, 0};
Line(1) = {1, 2};  Line(2) = {2, 3};  Line(3) = {3, 4};  Line(4) = {4, 1};

Point(5) = {0, 0, 0};  Point(6) = {1, 0, 0, 0.3};  Point(7) = {-1, 0, 0, 0.3};
Circle(5) = {6, 5, 7};  Circle(6) = {7, 5, 6};

Curve Loop(1) = {1:4};  Curve Loop(2) = {5, 6};
Plane Surface(1) = {1, 2};

Physical Curve("upstream") = {1, 3, 4};
Physical Curve("pipe") = {5, 6};
Physical Surface("water") = {1};

Mesh.MeshSizeMax = 0.8;
Mesh.ElementOrder = 2;  // Curved sides, which refinement then follows.
