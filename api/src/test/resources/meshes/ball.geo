// A unit ball with its surface named.
SetFactory("OpenCASCADE");
Sphere(1) = {0, 0, 0, 1};
Physical Surface("rim") = {1};
Physical Volume("ball") = {1};
Mesh.MeshSizeMin = 0.8; Mesh.MeshSizeMax = 0.8;
Mesh.ElementOrder = 2;
