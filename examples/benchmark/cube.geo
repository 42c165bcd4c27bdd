// The unit cube, with its sides named as a box's are.
SetFactory("OpenCASCADE");
Box(1) = {0, 0, 0, 1, 1, 1};
Physical Surface("left") = {1}; Physical Surface("right") = {2};
Physical Surface("bottom") = {3}; Physical Surface("top") = {4};
Physical Surface("front") = {5}; Physical Surface("back") = {6};
Physical Volume("inside") = {1};
Mesh.MeshSizeMin = 0.1; Mesh.MeshSizeMax = 0.1;
