// A unit disc with its rim named.
SetFactory("OpenCASCADE");
Disk(1) = {0, 0, 0, 1};
Physical Curve("rim") = {1};
Physical Surface("disc") = {1};
Mesh.MeshSizeMin = 0.6; Mesh.MeshSizeMax = 0.6;
Mesh.ElementOrder = 2;
